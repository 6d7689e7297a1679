package org.windlass.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.windlass.api.InputException;
import org.windlass.core.output.ResultsJson;
import org.windlass.headless.work.Failure;

/** Answers the page. No path of a request ever becomes one on the disk: it names one of the page's own parts, or of the last run's files in memory. */
record Routes(Gate gate, Session session) implements HttpHandler {
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private static final List<String> OWN_PARTS = List.of(
            "index.html",
            "workbench.css",
            "app.js",
            "dom.js",
            "forms.js",
            "layout.js",
            "map.js",
            "series.js",
            "server.js");
    private static final String LIBRARIES = "/META-INF/resources/webjars/";
    private static final Map<String, String> LIBRARY_PARTS = Map.of(
            "leaflet.js", "leaflet/1.9.4/dist/leaflet.js",
            "leaflet.css", "leaflet/1.9.4/dist/leaflet.css",
            "uplot.js", "uplot/1.6.30/dist/uPlot.iife.min.js",
            "uplot.css", "uplot/1.6.30/dist/uPlot.min.css");

    private static final JsonMapper REQUESTS = JsonMapper.builder()
            .propertyNamingStrategy(ResultsJson.KEY_NAMES)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .enable(
                    DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .build();

    /** {@code name} gives the type of its content. */
    private record Reply(int status, String name, ByteBuffer content) {
        static final Reply NOTHING = new Reply(204, ".txt", ByteBuffer.allocate(0));

        static Reply of(Record value) {
            return new Reply(200, ".json", UTF_8.encode(ResultsJson.of(value)));
        }

        static Reply refusal(int status, String reason) {
            return new Reply(status, ".txt", UTF_8.encode(reason));
        }
    }

    record Done(long revision) {}

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply = answer(exchange);
            Map.of(
                            "Content-Type", type(reply.name()),
                            "Content-Security-Policy", POLICY,
                            "X-Content-Type-Options", "nosniff",
                            "Cross-Origin-Resource-Policy", "same-origin",
                            "Referrer-Policy", "same-origin",
                            "Cache-Control", "no-store")
                    .forEach(exchange.getResponseHeaders()::set);
            boolean empty = !reply.content().hasRemaining()
                    || exchange.getRequestMethod().equals("HEAD");
            exchange.sendResponseHeaders(
                    reply.status(), empty ? -1 : reply.content().remaining());
            if (!empty) {
                Channels.newChannel(exchange.getResponseBody()).write(reply.content());
            }
        }
    }

    private Reply answer(HttpExchange exchange) throws IOException {
        try {
            String path = gate.admit(exchange);
            return switch (exchange.getRequestMethod() + " " + path) {
                case "GET state" ->
                    session.state(number(exchange, "seen"), number(exchange, "scene"))
                            .map(Reply::of)
                            .orElse(Reply.NOTHING);
                case "GET series" ->
                    Reply.of(session.mast(parameter(exchange, "mast"))
                            .stretch(
                                    parameter(exchange, "sensor"),
                                    number(exchange, "from"),
                                    number(exchange, "until")));
                case "POST action" -> Reply.of(new Done(session.act(request(exchange))));
                case "POST estimate" ->
                    request(exchange).action() instanceof Action.Place place
                            ? session.estimate(place).map(Reply::of).orElse(Reply.NOTHING)
                            : Reply.refusal(400, "Only a turbine has an estimate.");
                default -> file(exchange.getRequestMethod(), path.isEmpty() ? "index.html" : path);
            };
        } catch (Gate.Refusal refusal) {
            return Reply.refusal(refusal.status, String.valueOf(refusal.getMessage()));
        } catch (InputException refused) {
            return Reply.of(
                    new Refused(refused.problems().stream().map(Failure::told).collect(joining(" "))));
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
            return Reply.refusal(503, "The workbench is closing.");
        } catch (RuntimeException fault) {
            return Reply.refusal(500, Failure.told(fault));
        }
    }

    /** A change that the project cannot take is an answer, and no fault of the request. */
    record Refused(String refusal) {}

    private Reply file(String method, String name) throws IOException {
        if (!method.equals("GET")) {
            return Reply.refusal(405, "The workbench does not take this request.");
        }
        if (OWN_PARTS.contains(name) || LIBRARY_PARTS.containsKey(name)) {
            try (InputStream part = requireNonNull(Routes.class.getResourceAsStream(
                    OWN_PARTS.contains(name) ? name : LIBRARIES + LIBRARY_PARTS.get(name)))) {
                return new Reply(200, name, ByteBuffer.wrap(part.readAllBytes()));
            }
        }
        return session.result(name)
                .map(content -> new Reply(200, name, ByteBuffer.wrap(content)))
                .orElseGet(() -> Reply.refusal(404, "The workbench has no such page."));
    }

    private static Action.Request request(HttpExchange exchange) throws IOException, Gate.Refusal {
        try {
            return Optional.ofNullable(REQUESTS.readValue(Gate.body(exchange), Action.Request.class))
                    .orElseThrow(() -> new Gate.Refusal(400, "The request is empty."));
        } catch (JsonProcessingException e) {
            throw new Gate.Refusal(400, "The request is not one that the page makes.");
        }
    }

    private static String parameter(HttpExchange exchange, String name) throws Gate.Refusal {
        return Stream.of(requireNonNullElse(exchange.getRequestURI().getRawQuery(), "")
                        .split("&", -1))
                .filter(pair -> pair.startsWith(name + "="))
                .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), UTF_8))
                .findFirst()
                .orElseThrow(() -> new Gate.Refusal(400, "The request has no " + name + "."));
    }

    private static long number(HttpExchange exchange, String name) throws Gate.Refusal {
        String text = parameter(exchange, name);
        if (!text.matches("-?\\d{1,15}")) {
            throw new Gate.Refusal(400, name + " must be a whole number.");
        }
        return Long.parseLong(text);
    }

    private static String type(String name) {
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "html" -> "text/html; charset=utf-8";
            case "css" -> "text/css; charset=utf-8";
            case "js" -> "text/javascript; charset=utf-8";
            case "json" -> "application/json";
            case "xlsx" -> "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
            default -> "text/plain; charset=utf-8";
        };
    }
}
