package org.rung.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rung.report.internal.prose.English;
import org.rung.trace.Event;
import org.rung.trace.ladder.Row;

class PurposePreviewTest {
    private static final String DECLARATIONS = """
            suite S {
              protocol qsig
              party iut  party home "Home PINX"  party caller "Rerouteing PINX"
              connection incoming : call  connection enquiry : sc
              input user : digits "The user" = "2001"
              condition known(user = pixit.user) "the HDB holds {user}"
              action call "make a call"
              state Idle
              state Detected { caller -> iut SETUP { calledPartyNumber.digits as called } }
              sequence clear(why) { iut -> caller DISCONNECT { cause.value = why } }
            """;

    @TempDir
    Path home;

    private PurposePreview preview(String steps) {
        return PurposePreview.of(Samples.parse(home, DECLARATIONS + "purpose P {" + steps + "} }")
                .purposes()
                .get(0));
    }

    @Test
    void theSentenceHasStateConditionTriggerReactionAndNextState() {
        assertEquals("""
                Ensure that the IUT in the Detected state, when the HDB holds <user>, on receipt of a FACILITY message \
                from the Rerouteing PINX containing a ctmiDivert invoke APDU, sends a DISCONNECT message to the Rerouteing \
                PINX containing a Cause information element with cause value #20 "subscriber absent", starts timer T2 and \
                enters the Idle state.""", preview("""
                        given Detected  arrange known at iut
                        when caller -> iut FACILITY { ctmiDivert invoke }
                        then { do clear(20)  timer T2 starts }
                        enters Idle
                        """).text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            iut -> home SETUP on enquiry | sends a SETUP (sc) message to the Home PINX.
            iut -> caller ALERTING within 2 s | an ALERTING message to the Rerouteing PINX (within 2 s).
            iut -> caller RELEASE { cause absent } | containing no Cause information element.
            iut -> caller RELEASE { optional cause.value != 16 } | optionally a Cause information element with cause value other
            iut -> caller RELEASE { cause.value in [3..5, 120] } | with cause value 3 to 5 or #120.
            iut -> home SETUP on enquiry { calledPartyNumber.digits = called } | with digits as in the SETUP message.
            silence for 5 s | sends no message for 5 s.
            { optional iut -> caller ALERTING  do clear(1) } | optionally sends an ALERTING message
            either { do clear(1) } or { do clear(3) } | containing either a Cause information element
            any order { do clear(1)  iut -> home SETUP on enquiry } | and sends (before or after that) a SETUP (sc) message
            """)
    void reactionsAreWorded(String reaction, String words) {
        String text = preview("given Detected  when timer T1 expires  then " + reaction)
                .text();
        assertTrue(text.contains("on expiry of timer T1, ") && text.contains(words), text);
    }

    @Test
    void aSequenceGetsADescriptionAndALadderWithItsFrames() {
        PurposePreview preview = preview(
                "arrange known at iut  ask iut to call  iut -> caller SETUP  optional caller -> iut ALERTING  do clear(16)");
        assertEquals(
                List.of("At the iut, arrange that the HDB holds <user>.", "At the iut, make a call."),
                preview.text().lines().limit(2).toList());
        assertEquals(
                List.of(
                        "iut -> caller SETUP",
                        "optional",
                        "caller -> iut ALERTING",
                        "",
                        "iut -> caller DISCONNECT Cause: cause value #16 \"normal call clearing\""),
                preview.ladder().rows().stream().skip(2).map(Row::text).toList());
        assertEquals(
                List.of("iut", "caller"),
                preview.ladder().lifelines().stream().map(Event.Party::name).toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "an IAM",
                "a REL",
                "an RLC",
                "a SETUP",
                "an ALERTING",
                "a FISU",
                "a UBL",
                "an UNKNOWN",
                "a User-user",
                "a ctmiDivert"
            })
    void articlesFollowTheSound(String phrase) {
        assertEquals(phrase, English.a(phrase.split(" ")[1]));
    }
}
