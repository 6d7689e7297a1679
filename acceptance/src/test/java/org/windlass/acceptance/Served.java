package org.windlass.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringWriter;
import java.net.Socket;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.windlass.cli.Windlass;

/** {@code windlass serve}, on a thread of its own. */
final class Served implements AutoCloseable {
    final URI link;

    private final Thread thread;

    Served(Object... args) throws InterruptedException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        List<String> words = Stream.concat(
                        Stream.of("serve"), Arrays.stream(args).map(String::valueOf))
                .toList();
        thread = new Thread(() -> Windlass.execute(words, Product.DIST.resolve("plugins"), out, err));
        thread.start();
        while (!out.toString().endsWith("\n")) {
            assertThat(thread.isAlive()).as(err.toString()).isTrue();
            Thread.sleep(20);
        }
        link = URI.create(out.toString().strip());
    }

    /** Sends a request exactly as it is written, and gives the whole answer. */
    String send(String method, String path, String headers, String body) throws IOException {
        try (Socket socket = new Socket(link.getHost(), link.getPort())) {
            socket.getOutputStream()
                    .write((method + " " + path + " HTTP/1.1\r\n" + headers + "Connection: close\r\nContent-Length: "
                                    + body.getBytes(UTF_8).length + "\r\n\r\n" + body)
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    /** The headers that the page sends. */
    String headers() {
        return "Host: " + link.getAuthority() + "\r\nOrigin: http://" + link.getAuthority()
                + "\r\nContent-Type: application/json\r\n";
    }

    /** Once nothing is being worked out. */
    JsonNode state() throws IOException {
        for (long seen = -1; ; ) {
            String body = body(send("GET", link.getPath() + "state?scene=0&seen=" + seen, headers(), ""));
            if (!body.isEmpty()) {
                JsonNode state = Product.parse(body);
                if (state.get("busy").asText().isEmpty()
                        && !state.at("/run/running").asBoolean()) {
                    return state;
                }
                seen = state.get("version").asLong();
            }
        }
    }

    /** The action is JSON with single quotes. Gives the refusal, if any. */
    String act(String action) throws IOException {
        return post("action", state().get("revision").asLong(), action)
                .path("refusal")
                .asText();
    }

    JsonNode post(String route, long revision, String action) throws IOException {
        return Product.parse(body(send(
                "POST",
                link.getPath() + route,
                headers(),
                "{\"revision\": " + revision + ", \"action\": " + action.replace('\'', '"') + "}")));
    }

    private static String body(String answer) {
        assertThat(answer).startsWith("HTTP/1.1 20");
        return answer.substring(answer.indexOf("\r\n\r\n") + 4);
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
