package jdgo.app;

import java.util.Arrays;
import java.util.List;
import java.util.ResourceBundle;
import java.util.function.Predicate;
import jdgo.model.DgoException;
import jdgo.model.Option;
import jdgo.model.Options;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Makes a flag for each option of the core, and reads the flags back into options. */
final class SearchFlags {
  /** These concern a host's functions, or have flags that depend on the problem. */
  private static final List<Option<?>> NO_FLAG =
      Arrays.asList(Option.OUTPUTFCN, Option.VECTORIZED, Option.DIMENSION, Option.PRIOR);

  private SearchFlags() {}

  /** Gives a command the flags of the options that it takes. */
  static CommandSpec add(CommandSpec command, Predicate<Option<?>> takes) {
    ResourceBundle help = ResourceBundle.getBundle("jdgo.app.options");
    for (Option<?> option : Option.all()) {
      if (takes.test(option) && !NO_FLAG.contains(option)) {
        String text = help.containsKey(option.name()) ? help.getString(option.name()) : "VALUE:";
        command.addOption(flag(option, text));
      }
    }
    return command;
  }

  private static OptionSpec flag(Option<?> option, String help) {
    int colon = help.indexOf(':');
    String choices = String.join(", ", option.choices());
    String description = help.substring(colon + 1).trim();
    OptionSpec.Builder flag =
        OptionSpec.builder("--" + option.name())
            .type(String.class)
            .userObject(option)
            .description(choices.isEmpty() ? description : description + " One of: " + choices);
    if (Options.defaults().get(option) instanceof Boolean) {
      return flag.type(Boolean.class).build();
    }
    return flag.paramLabel(help.substring(0, colon)).build();
  }

  /** The options that the user gave. */
  static Options read(CommandSpec command) {
    Options options = Options.defaults();
    for (Option<?> option : Option.all()) {
      OptionSpec flag = command.findOption("--" + option.name());
      // A command may have a flag of its own by an option's name, as bench has --seed.
      if (flag != null && option.equals(flag.userObject())) {
        Object typed = flag.getValue();
        try {
          options = options.with(option, typed);
        } catch (DgoException e) {
          boolean comma = String.valueOf(typed).matches(".*\\d,\\d.*");
          throw comma
              ? new DgoException(
                  e.kind(), e.getMessage() + " A comma is ambiguous." + CommandFlags.COMMA_CURE, e)
              : e;
        }
      }
    }
    return options;
  }
}
