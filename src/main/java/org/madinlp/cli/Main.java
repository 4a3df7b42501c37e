package org.madinlp.cli;

import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.madinlp.cli.common.Console;
import org.madinlp.cli.common.StandardOutput;
import org.madinlp.cli.common.UsageException;
import org.madinlp.cli.train.TrainCommand;
import org.madinlp.text.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The {@code madi} command. A subcommand is a {@link Runnable}, or a {@code Callable} that returns
 * its exit status; it gets the {@link Console} if its constructor asks for one. It throws {@link
 * BadInputException} for status 1 and {@link UsageException} for status 2.
 */
@Command(
    name = "madi",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    description = "Analyses Korean, from raw text to syntax.")
public final class Main {
  static final int OK = 0;
  public static final int BAD_INPUT = 1;
  public static final int BAD_USAGE = 2;
  static final int INTERNAL_ERROR = 70;

  private static final List<Class<?>> COMMANDS =
      List.of(
          // In the order of the help text.
          AnalyzeCommand.class,
          WordsCommand.class,
          TrainCommand.class,
          EvaluateCommand.class,
          ConvertCommand.class,
          CheckCommand.class,
          FramesCommand.class,
          BilingualCommand.class);

  private Main() {}

  public static void main(String[] args) {
    if (args.length > 0 && args[0].equals("analyze")) {
      AnalyzeCommand.warmUp();
    }
    // Otherwise picocli searches every jar for Groovy, and loads types that no option has.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    System.exit(run(Console.system(), args));
  }

  /** Runs a command line and returns its exit status. */
  static int run(Console console, String... args) {
    CommandLine madi = commandLine(console, args.length == 0 ? "" : args[0]);
    try {
      int status = madi.execute(args);
      console.flush();
      return status;
    } catch (OutOfMemoryError e) {
      console.report("out of memory; give Java more, as with JAVA_OPTS=-Xmx4g");
      return BAD_INPUT;
    } catch (RuntimeException e) {
      return failure(console, e);
    }
  }

  private static CommandLine commandLine(Console console, String firstArgument) {
    CommandLine madi = new CommandLine(new Main(), new Factory(console));
    // Reading the options of every command would delay the first result of one.
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(type -> type.getAnnotation(Command.class).name().equals(firstArgument))
            .toList();
    (named.isEmpty() ? COMMANDS : named).forEach(madi::addSubcommand);
    return madi.setOut(console.printer())
        .setErr(console.errors())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Charset.class, Main::charset)
        .registerConverter(Path.class, Main::path)
        .setParameterExceptionHandler((e, args) -> badUsage(console, e))
        .setExecutionExceptionHandler(
            (e, command, parsed) ->
                e instanceof UsageException
                    ? badUsage(console, new ParameterException(command, e.getMessage()))
                    : failure(console, e));
  }

  private static int badUsage(Console console, ParameterException e) {
    CommandLine command = e.getCommandLine();
    console.report(String.valueOf(e.getMessage()));
    if (!command.getSubcommands().isEmpty()) {
      command.usage(console.errors());
    } else {
      UnmatchedArgumentException.printSuggestions(e, console.errors());
      console.errors().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return BAD_USAGE;
  }

  private static int failure(Console console, Exception e) {
    if (e instanceof StandardOutput.Failure output) {
      if (output.isClosedPipe()) {
        return OK;
      }
      console.report("standard output: " + output.getMessage());
      return BAD_INPUT;
    }
    if (e instanceof BadInputException || e instanceof UncheckedIOException) {
      console.report(String.valueOf(e.getMessage()));
      return BAD_INPUT;
    }
    console.report("internal error; please report it with this trace and the input");
    e.printStackTrace(console.errors());
    return INTERNAL_ERROR;
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException("no encoding '" + name + "'; try UTF-8, UTF-16 or CP949");
    }
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(
          "'" + name + "' is no file name in this locale; try LC_ALL=C.UTF-8");
    }
  }

  /** Hands the console to the commands and mixins that take it. */
  private record Factory(Console console) implements CommandLine.IFactory {
    @Override
    public <T> T create(Class<T> type) throws Exception {
      for (Constructor<?> constructor : type.getDeclaredConstructors()) {
        if (List.of(constructor.getParameterTypes()).equals(List.of(Console.class))) {
          constructor.setAccessible(true);
          return type.cast(constructor.newInstance(console));
        }
      }
      return CommandLine.defaultFactory().create(type);
    }
  }

  /** The version in the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"madi " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}
