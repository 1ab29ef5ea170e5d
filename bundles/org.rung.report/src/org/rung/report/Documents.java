package org.rung.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rung.core.AtomicFiles;
import org.rung.core.InputException;
import org.rung.model.query.Locations;
import org.rung.report.internal.doc.Document;
import org.rung.report.internal.html.HtmlWriter;
import org.rung.report.internal.office.DocxWriter;
import org.rung.report.internal.office.Template;
import org.rung.report.internal.pdf.PdfWriter;
import org.rung.report.internal.proforma.PicsProforma;
import org.rung.report.internal.proforma.PicsWorkbook;
import org.rung.report.internal.proforma.PixitProforma;
import org.rung.report.internal.results.Pctr;
import org.rung.report.internal.results.TracePack;
import org.rung.report.internal.tsstp.Tsstp;

/** Writes documents. The format follows the file's ending, and a failure leaves an earlier file whole. */
public final class Documents {
    private enum FileType {
        DOCX,
        PDF,
        HTML,
        XLSX
    }

    private final Path file;
    private final FileType type;
    private final Optional<Template> template;

    /** {@code template} is a .docx whose styles a .docx is to take. */
    public Documents(Path file, Optional<Path> template) {
        String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.htm$", ".html");
        this.file = file;
        this.type = Stream.of(FileType.values())
                .filter(each -> name.endsWith("." + each.name().toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() ->
                        new InputException(file, "the name must end in .docx, .pdf or .html, or for a PICS in .xlsx"));
        if (template.isPresent() && type != FileType.DOCX) {
            throw new InputException(file, "a template gives its styles only to a .docx");
        }
        if (template.filter(styles -> styles.toAbsolutePath()
                        .normalize()
                        .equals(file.toAbsolutePath().normalize()))
                .isPresent()) {
            throw new InputException(file, "this is the template; write the document to another file");
        }
        this.template = template.map(Template::read);
    }

    /** {@code limits} says how the purposes were chosen, if they are not all that there are. */
    public void tsstp(Catalogue catalogue, boolean ladders, List<String> limits) {
        write(Tsstp.of(catalogue, ladders, limits));
    }

    /** The proforma, filled in if there is a statement. */
    public void pics(Catalogue catalogue, Optional<Supplied> statement) {
        if (catalogue.proformas().isEmpty()) {
            throw new InputException(
                    Locations.of(catalogue.units().get(0)),
                    "there is no PICS proforma to export: no suite names one with 'pics'");
        }
        if (type == FileType.XLSX) {
            AtomicFiles.write(file, out -> PicsWorkbook.write(catalogue.proformas(), statement, out));
        } else {
            write(PicsProforma.of(catalogue, statement));
        }
    }

    /** The proforma, with the values that are given, by name. */
    public void pixit(Catalogue catalogue, Map<String, String> given) {
        write(PixitProforma.of(catalogue, given));
    }

    public void pctr(StoredRun run, Assessment assessment) {
        write(Pctr.of(run, assessment));
    }

    public void traces(StoredRun run, Assessment assessment) {
        write(TracePack.of(run, assessment));
    }

    private void write(Document document) {
        AtomicFiles.write(file, out -> {
            switch (type) {
                case DOCX -> DocxWriter.write(document, template, out);
                case PDF -> PdfWriter.write(document, out);
                case HTML -> HtmlWriter.write(document, out);
                case XLSX ->
                    throw new InputException(file, "only a PICS can be written as .xlsx; use .docx, .pdf or .html");
            }
        });
    }
}
