package org.rung.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.rung.core.InputException;
import org.rung.core.Names;
import org.rung.core.Octets;
import org.rung.protocol.Connection;
import org.rung.protocol.Direction;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.protocol.Protocols;
import org.rung.protocol.Transfer;
import org.rung.trace.capture.CaptureReader;
import org.rung.trace.capture.CaptureSummary;
import org.rung.trace.capture.Dissector;
import org.rung.trace.ladder.MessageText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "decode",
        description = "Prints every field of the messages in a capture, or of one given in hexadecimal.",
        sortOptions = false)
final class DecodeCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "CAPTURE", description = "A pcap or pcapng file, which may be gzipped.")
    private Path capture;

    @Option(
            names = "--as",
            paramLabel = "PROTOCOL",
            description =
                    "isup, ukisup, iup, mtp2, mtp3, dss1 or qsig. A capture is read as ISUP and DSS1 unless told otherwise.")
    private String protocolName;

    @Option(names = "--hex", paramLabel = "HEX", description = "The octets of one message; ISUP starts at the CIC.")
    private String hex;

    @Option(names = "--dictionary", paramLabel = "FILE", description = "Additions to the dictionary of that protocol.")
    private Path dictionary;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        if ((capture == null) == (hex == null)) {
            throw new InputException("give either a capture or --hex");
        }
        if (protocolName == null && (hex != null || dictionary != null)) {
            throw new InputException((hex == null ? "--dictionary" : "--hex") + " needs --as with one of "
                    + Names.list(Protocols.names(), "or"));
        }
        Optional<Protocol> protocol = Optional.ofNullable(protocolName)
                .map(Protocols::named)
                .map(stock -> dictionary == null ? stock : stock.withOverlay(dictionary));
        return hex == null ? decodeCapture(protocol) : decodeOctets(protocol.orElseThrow());
    }

    private int decodeOctets(Protocol protocol) {
        Transfer transfer =
                Transfer.decode(protocol, Direction.RECEIVED, Octets.parse(hex), message -> Connection.NONE);
        if (transfer.message().is(Message.MALFORMED)) {
            throw new InputException("malformed " + protocol.title() + " message: "
                    + transfer.defects().get(0));
        }
        StringBuilder text = new StringBuilder();
        if (format.isJson()) {
            MessageJson.append(text, Optional.empty(), protocol, transfer);
            text.append('\n');
        } else {
            Listing.describe(text, new MessageText(Listing.INDENT), protocol, transfer);
        }
        out().print(text);
        return transfer.defects().isEmpty() ? ExitStatus.OK : ExitStatus.FINDINGS;
    }

    private int decodeCapture(Optional<Protocol> variant) {
        Listing listing = new Listing(out(), err(), Dissector.ofAll(variant), format.isJson());
        CaptureSummary summary;
        try {
            summary = CaptureReader.read(capture, listing);
            listing.finish();
        } catch (Listing.OutputClosed closed) {
            return ExitStatus.BROKEN;
        }
        err().println(Names.count(listing.messages(), "message") + " in " + Names.count(summary.packets(), "packet")
                + "; " + listing.defective() + " with defects; "
                + Names.count(summary.retransmissions(), "retransmission") + " left out.");
        if (!summary.flaws().isEmpty()) {
            throw new InputException(capture, String.join("; ", summary.flaws()));
        }
        if (listing.defective() + summary.losses() > 0) {
            return ExitStatus.FINDINGS;
        }
        return listing.messages() == 0 ? ExitStatus.BROKEN : ExitStatus.OK;
    }
}
