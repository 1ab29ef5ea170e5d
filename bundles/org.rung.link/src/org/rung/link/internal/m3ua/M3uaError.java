package org.rung.link.internal.m3ua;

import java.util.Locale;
import java.util.stream.Stream;

/** The error codes of M3UA that Rung sends, or can give advice on. */
enum M3uaError {
    UNSUPPORTED_MESSAGE_TYPE(0x04, ""),
    UNSUPPORTED_TRAFFIC_MODE(0x05, "; check 'trafficMode'"),
    UNEXPECTED_MESSAGE(0x06, ""),
    PROTOCOL_ERROR(0x07, ""),
    MANAGEMENT_BLOCKING(0x0d, "; the peer has locked this ASP"),
    DESTINATION_STATUS_UNKNOWN(0x14, "; check 'peerPointCode'"),
    INVALID_NETWORK_APPEARANCE(0x15, "; check 'networkAppearance'"),
    MISSING_PARAMETER(0x16, "; the peer may want 'routingContext' or 'trafficMode'"),
    INVALID_ROUTING_CONTEXT(0x19, "; check 'routingContext'"),
    NO_CONFIGURED_APPLICATION_SERVER(0x1a, "; check 'routingContext' and 'local'");

    private final int code;
    private final String advice;

    M3uaError(int code, String advice) {
        this.code = code;
        this.advice = advice;
    }

    static String describe(long code) {
        return Stream.of(values())
                .filter(error -> error.code == code)
                .map(error -> error.name().toLowerCase(Locale.ROOT).replace('_', ' ') + error.advice)
                .findFirst()
                .orElse("code " + code);
    }

    M3uaMessage message() {
        return M3uaMessage.of(M3uaMessage.Kind.ERR).with(M3uaMessage.ERROR_CODE, code);
    }
}
