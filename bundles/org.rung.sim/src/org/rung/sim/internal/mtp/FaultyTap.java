package org.rung.sim.internal.mtp;

import java.util.Optional;
import java.util.Set;
import org.rung.core.Octets;
import org.rung.link.internal.mtp.LinkSet;
import org.rung.protocol.internal.mtp.Heading;
import org.rung.protocol.internal.mtp.Msu;

/** Gives a signalling point its faults by changing the messages between its levels 2 and 3. */
final class FaultyTap implements LinkSet.Tap {
    private final Set<PointFault> faults;
    private Msu lastTest;
    private Msu lastDeclaration;
    private boolean declaredTwice;

    FaultyTap(Set<PointFault> faults) {
        this.faults = faults;
    }

    @Override
    public Optional<Msu> outgoing(Msu message) {
        Optional<Heading> heading = Heading.of(message);
        if (heading.isEmpty()) {
            return Optional.of(message);
        }
        if (heading.get() == Heading.SLTM) {
            lastTest = message;
        } else if (heading.get() == Heading.CBD) {
            declaredTwice = message.equals(lastDeclaration);
            lastDeclaration = message;
        }
        return switch (heading.get()) {
            case COO -> Optional.of(miscounted(message, PointFault.WRONG_CHANGEOVER_NUMBER, 9));
            case COA -> unless(PointFault.NO_COA, miscounted(message, PointFault.WRONG_CHANGEOVER_NUMBER, 9));
            case CBA -> Optional.of(miscounted(message, PointFault.WRONG_CHANGEBACK_CODE, 1));
            case ECO -> unless(PointFault.NO_ECO, message);
            case CBD -> unless(PointFault.NO_CBD, message);
            case TRA -> unless(PointFault.NO_TRA, message);
            default -> Optional.of(message);
        };
    }

    @Override
    public Msu incoming(Msu message) {
        Msu misread = Heading.of(message)
                .map(heading -> misread(heading, message))
                .orElseGet(() -> faults.contains(PointFault.ANY_HEADING) && message.service() == Msu.MANAGEMENT
                        ? message.withData(Heading.CBD.before(Octets.of(0)))
                        : message);
        return faults.contains(PointFault.ANY_ORIGIN) && lastTest != null
                ? new Msu(
                        misread.network(),
                        misread.service(),
                        misread.dpc(),
                        lastTest.dpc(),
                        misread.sls(),
                        misread.data())
                : misread;
    }

    private Msu misread(Heading heading, Msu message) {
        if (heading == Heading.COA && faults.contains(PointFault.NO_RETRIEVAL)) {
            return message.withData(Heading.ECA.before(Octets.EMPTY));
        }
        if (heading == Heading.ECA && faults.contains(PointFault.IGNORES_ECA)
                || heading == Heading.CBA && declaredTwice && faults.contains(PointFault.IGNORES_LATE_CBA)) {
            return message.withData(Octets.EMPTY);
        }
        if (heading == Heading.SLTA && faults.contains(PointFault.ANY_TEST_PATTERN) && lastTest != null) {
            return message.withData(Heading.SLTA.before(lastTest.data().from(1)));
        }
        return heading == Heading.COA || heading == Heading.COO
                ? miscounted(message, PointFault.RETRIEVES_TOO_MUCH, -1)
                : message;
    }

    private Optional<Msu> unless(PointFault fault, Msu message) {
        return faults.contains(fault) ? Optional.empty() : Optional.of(message);
    }

    private Msu miscounted(Msu message, PointFault fault, int error) {
        return faults.contains(fault)
                ? message.withData(
                        Octets.of(message.data().get(0), message.data().get(1) + error))
                : message;
    }
}
