package org.rung.sim.internal.mtp;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rung.sim.Fault;

/** A fault that is a constant of an enum: {@code SHORT_T1} is named {@code short-t1}. */
public interface NamedFault {
    String name();

    String description();

    default Fault fault() {
        return new Fault(name().toLowerCase(Locale.ROOT).replace('_', '-'), description());
    }

    static List<Fault> list(NamedFault[] all) {
        return Stream.of(all).map(NamedFault::fault).toList();
    }

    static <F extends NamedFault> Set<F> chosen(F[] all, Set<String> names) {
        return Stream.of(all)
                .filter(each -> names.contains(each.fault().name()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
