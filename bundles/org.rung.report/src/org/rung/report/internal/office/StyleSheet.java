package org.rung.report.internal.office;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rung.core.Markup;
import org.rung.report.internal.doc.Format;
import org.rung.report.internal.doc.Format.Trait;
import org.rung.report.internal.doc.Page;
import org.rung.report.internal.doc.Style;

/** Word's styles: a template's where it has one of the name, and Rung's own for the rest. */
final class StyleSheet {
    static final String STRONG = "Strong";
    static final String GRID = "Rung Table";
    private static final String OWN_START =
            "<w:styles xmlns:w=\"" + WordXml.NAMESPACE + "\"><w:docDefaults><w:rPrDefault><w:rPr>"
                    + "<w:lang w:val=\"en-GB\"/></w:rPr></w:rPrDefault><w:pPrDefault><w:pPr><w:widowControl/>"
                    + "</w:pPr></w:pPrDefault></w:docDefaults>";
    private static final int BODY_TEXT = 9;

    private final Template template;
    private final Map<String, String> identifiers = new HashMap<>();

    StyleSheet(Optional<Template> given) {
        template = given.orElse(new Template(OWN_START, "w", Map.of(), Optional.empty()));
    }

    String identifier(Style style) {
        return identifier(style.officeName());
    }

    /** Escaped for XML. */
    String identifier(String name) {
        return identifiers.computeIfAbsent(name, this::choose);
    }

    private String choose(String name) {
        if (inTemplate(name)) {
            return Markup.escape(template.identifiers().get(name.toLowerCase(Locale.ROOT)));
        }
        String plain = name.replace("toc", "TOC").replace(" ", "");
        String identifier = Character.toUpperCase(plain.charAt(0)) + plain.substring(1);
        while (template.identifiers().containsValue(identifier)) {
            identifier += "0";
        }
        return identifier;
    }

    private boolean inTemplate(String name) {
        return template.identifiers().containsKey(name.toLowerCase(Locale.ROOT));
    }

    String xml() {
        StringBuilder own = new StringBuilder();
        Stream.of(Style.values()).forEach(style -> own.append(paragraphStyle(style)));
        own.append(style("character", STRONG, "", "<w:rPr><w:b/></w:rPr>"));
        own.append(style("table", GRID, "", tableProperties()));
        return template.xml() + own + "</" + template.prefix() + ":styles>";
    }

    private String style(String type, String name, String attributes, String content) {
        String namespace = template.prefix().equals("w") ? "" : " xmlns:w=\"" + WordXml.NAMESPACE + "\"";
        return inTemplate(name)
                ? ""
                : "<w:style" + namespace + " w:type=\"" + type + "\"" + attributes + " w:styleId=\"" + identifier(name)
                        + "\"><w:name w:val=\"" + name + "\"/>" + content + "</w:style>";
    }

    /** A style states only how it differs from its base, so that it follows a template's version of that. */
    private String paragraphStyle(Style style) {
        String basedOn = style.base()
                .map(base -> "<w:basedOn w:val=\"" + identifier(base) + "\"/>")
                .orElse("");
        String next = style.outlineLevel() > 0 ? "<w:next w:val=\"" + identifier(Style.NORMAL) + "\"/>" : "";
        return style(
                "paragraph",
                style.officeName(),
                style == Style.NORMAL ? " w:default=\"1\"" : "",
                basedOn + next + "<w:qFormat/><w:pPr>" + differences(style, StyleSheet::paragraphProperties)
                        + "</w:pPr><w:rPr>" + differences(style, StyleSheet::runProperties) + "</w:rPr>");
    }

    private static String differences(Style style, Function<Style, List<String>> properties) {
        List<String> inherited = style.base().map(properties).orElse(List.of());
        return properties.apply(style).stream()
                .filter(property -> !inherited.contains(property))
                .collect(Collectors.joining());
    }

    /** In the order of Word's schema. */
    private static List<String> paragraphProperties(Style style) {
        Format format = style.format();
        boolean entry = style.officeName().startsWith("toc");
        String tab = "<w:tabs><w:tab w:val=\"right\" w:leader=\"" + (entry ? "dot" : "none") + "\" w:pos=\""
                + Page.TEXT_WIDTH + "\"/></w:tabs>";
        return List.of(
                flag("keepNext", format.has(Trait.KEEP_WITH_NEXT)),
                flag("keepLines", format.has(Trait.KEEP_WITH_NEXT)),
                flag("pageBreakBefore", format.has(Trait.NEW_PAGE)),
                "<w:pBdr>" + rule("top", format.has(Trait.RULE_ABOVE)) + rule("bottom", format.has(Trait.RULE_BELOW))
                        + "</w:pBdr>",
                entry || style == Style.HEADER ? tab : "",
                "<w:spacing w:before=\"" + format.spacing().before() + "\" w:after=\""
                        + format.spacing().after() + "\"/>",
                "<w:ind w:left=\"" + format.left() + "\" w:hanging=\"" + format.hanging() + "\"/>",
                "<w:jc w:val=\"" + format.alignment().name().toLowerCase(Locale.ROOT) + "\"/>",
                "<w:outlineLvl w:val=\"" + (style.outlineLevel() == 0 ? BODY_TEXT : style.outlineLevel() - 1) + "\"/>");
    }

    private static List<String> runProperties(Style style) {
        Format format = style.format();
        return List.of(
                "<w:rFonts w:ascii=\"%1$s\" w:hAnsi=\"%1$s\" w:cs=\"%1$s\"/>"
                        .formatted(format.family().officeName()),
                flag("b", format.has(Trait.BOLD)),
                "<w:sz w:val=\"" + 2 * format.size() + "\"/>");
    }

    private static String flag(String name, boolean on) {
        return "<w:" + name + (on ? "/>" : " w:val=\"0\"/>");
    }

    private static String rule(String side, boolean drawn) {
        return "<w:" + side
                + (drawn ? " w:val=\"single\" w:sz=\"12\" w:space=\"3\" w:color=\"auto\"/>" : " w:val=\"nil\"/>");
    }

    private static String tableProperties() {
        String borders = Stream.of("top", "left", "bottom", "right", "insideH", "insideV")
                .map(side -> "<w:" + side + " w:val=\"single\" w:sz=\"4\" w:space=\"0\" w:color=\"auto\"/>")
                .collect(Collectors.joining());
        return "<w:tblPr><w:jc w:val=\"center\"/><w:tblBorders>" + borders + "</w:tblBorders><w:tblCellMar>"
                + margin("top", Page.CELL_TOP) + margin("left", Page.CELL_SIDE) + margin("bottom", Page.CELL_TOP)
                + margin("right", Page.CELL_SIDE) + "</w:tblCellMar></w:tblPr>";
    }

    private static String margin(String side, int twips) {
        return "<w:" + side + " w:w=\"" + twips + "\" w:type=\"dxa\"/>";
    }
}
