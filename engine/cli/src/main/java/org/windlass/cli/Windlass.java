package org.windlass.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.windlass.api.InputException;
import org.windlass.core.output.ResultFolder;
import org.windlass.headless.work.Failure;
import org.windlass.host.plugin.Installation;
import org.windlass.host.plugin.PluginFailure;
import picocli.CommandLine;

/** The command line. The exit code is 0 for success, 2 for a fault in the user's input, and 1 for any other. */
@CommandLine.Command(
        name = "windlass",
        description = "Wind resource and energy yield assessment.",
        subcommands = {
            InitCommand.class,
            InspectCommand.class,
            RunCommand.class,
            CheckCommand.class,
            ServeCommand.class,
            StudyCommand.class,
            BatchCommand.class,
            DiffCommand.class,
            VerifyCommand.class,
            CacheCommand.class,
            MethodsCommand.class,
            PluginsCommand.class,
            NewPluginCommand.class,
            SchemaCommand.class,
            CompletionCommand.class
        })
public final class Windlass {
    static final int FAULT_IN_INPUT = 2;
    static final int OTHER_FAULT = 1;

    private final Terminal terminal;
    private final Program program;

    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @CommandLine.Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Windlass(Terminal terminal, Path ownPlugins, @Nullable ClassLoader submittedBy) {
        this.terminal = terminal;
        program = new Program(terminal, ownPlugins, submittedBy);
    }

    public static void main(String[] args) throws URISyntaxException {
        System.exit(start(List.of(args), null));
    }

    /** Runs one command on the standard streams. Under spark-submit, {@code spark} is the class loader of that. */
    public static int start(List<String> args, @Nullable ClassLoader spark) throws URISyntaxException {
        Runtime.getRuntime().addShutdownHook(new Thread(ResultFolder::stopRenaming));
        Path jar = Path.of(Windlass.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Terminal terminal = new Terminal(
                writer(FileDescriptor.out), writer(FileDescriptor.err), Boolean.getBoolean("windlass.progress"));
        return execute(
                args, new Windlass(terminal, jar.resolveSibling("../plugins").normalize(), spark));
    }

    /** Runs one command inside this process, and returns its exit code. */
    public static int execute(List<String> args, Path ownPlugins, Writer out, Writer err) {
        return execute(
                args,
                new Windlass(
                        new Terminal(new PrintWriter(out, true), new PrintWriter(err, true), false), ownPlugins, null));
    }

    private static int execute(List<String> args, Windlass windlass) {
        Terminal terminal = windlass.terminal;
        CommandLine line = new CommandLine(windlass)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setExecutionExceptionHandler((fault, command, parsed) -> report(fault, terminal));
        line.getCommandSpec().version("Windlass " + Installation.version());
        try {
            int code = line.execute(args.toArray(String[]::new));
            if (terminal.out().checkError()) {
                terminal.note("Standard output could not be written in full.");
                return OTHER_FAULT;
            }
            return code;
        } catch (OutOfMemoryError e) {
            terminal.note("Windlass ran out of memory. Allow more, as with WINDLASS_JAVA_OPTS=-Xmx8g.");
            return OTHER_FAULT;
        }
    }

    /** Picocli hands over its whole list each time, and starts a new one after the command's name. */
    @CommandLine.Option(
            names = "--plugins",
            paramLabel = "DIR",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Also load the plugin jars in this folder. May be repeated.")
    void addPlugins(List<Path> folders) {
        program.addPlugins(folders);
    }

    Terminal terminal() {
        return terminal;
    }

    Program program() {
        return program;
    }

    private static int report(Exception fault, Terminal terminal) {
        if (fault instanceof InputException input) {
            terminal.problems("", input.problems());
            return FAULT_IN_INPUT;
        }
        terminal.note(Failure.told(fault)
                + (fault instanceof PluginFailure ? " Tell the plugin's author, or choose another method." : ""));
        if (System.getenv("WINDLASS_DEBUG") == null) {
            terminal.note("  WINDLASS_DEBUG=1 shows where it happened.");
        } else {
            fault.printStackTrace(terminal.err());
        }
        return OTHER_FAULT;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), true);
    }
}
