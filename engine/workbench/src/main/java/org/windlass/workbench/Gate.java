package org.windlass.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;

/** Lets a request pass only if it comes from the workbench's own page. The token is the first part of every path. */
final class Gate {
    private static final int MOST_BODY_BYTES = 64 << 10;

    private static final int LONGEST_ADDRESS = 4096;

    /** A request that is refused, with its status. */
    static final class Refusal extends Exception {
        final int status;

        Refusal(int status, String reason) {
            super(reason);
            this.status = status;
        }
    }

    private final String prefix;
    private final Set<String> hosts;

    Gate(int port) {
        byte[] token = new byte[16];
        new SecureRandom().nextBytes(token);
        prefix = "/" + HexFormat.of().formatHex(token) + "/";
        hosts = Set.of("127.0.0.1:" + port, "localhost:" + port);
    }

    /** The path of the page. */
    String prefix() {
        return prefix;
    }

    /** Gives the path after the token, as it was written. */
    String admit(HttpExchange exchange) throws Refusal {
        List<String> host = exchange.getRequestHeaders().getOrDefault("Host", List.of());
        // Another name may be a stranger's, made to point at this machine.
        if (host.size() != 1 || !hosts.contains(host.get(0))) {
            throw new Refusal(403, "The workbench answers only at the address that it printed.");
        }
        if (!exchange.getRequestHeaders().getOrDefault("Origin", List.of()).stream()
                .allMatch(("http://" + host.get(0))::equals)) {
            throw new Refusal(403, "The workbench answers only its own page.");
        }
        if (exchange.getRequestURI().toString().length() > LONGEST_ADDRESS) {
            throw new Refusal(414, "The address is too long.");
        }
        String path = requireNonNullElse(exchange.getRequestURI().getRawPath(), "");
        if (path.length() < prefix.length()
                || !MessageDigest.isEqual(
                        prefix.getBytes(UTF_8),
                        path.substring(0, prefix.length()).getBytes(UTF_8))) {
            throw new Refusal(403, "Open the whole link that windlass serve printed. It is a new one at each start.");
        }
        return path.substring(prefix.length());
    }

    static byte[] body(HttpExchange exchange) throws Refusal, IOException {
        if (!"application/json".equals(exchange.getRequestHeaders().getFirst("Content-Type"))) {
            throw new Refusal(415, "The request must be JSON.");
        }
        byte[] body = exchange.getRequestBody().readNBytes(MOST_BODY_BYTES + 1);
        if (body.length > MOST_BODY_BYTES) {
            throw new Refusal(413, "The request is past the limit of " + (MOST_BODY_BYTES >> 10) + " kB.");
        }
        return body;
    }
}
