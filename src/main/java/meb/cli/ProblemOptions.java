package meb.cli;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import meb.io.Content;
import meb.io.Problem;
import meb.model.Network;
import meb.variant.Setting;
import meb.variant.Variants;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The options that change which problem a network poses. */
final class ProblemOptions {
  private final Set<Setting<?>> remarked = new HashSet<>();
  private CommandSpec spec = CommandSpec.create();

  @Mixin private ReadingOptions reading;

  /** Gives the command a flag for each setting. */
  @Spec(Spec.Target.MIXEE)
  void addTo(CommandSpec command) {
    spec = command;
    for (Setting<?> setting : Variants.ofTheProblem()) {
      Setting.Description about = setting.description();
      command.addOption(
          OptionSpec.builder("--" + about.name())
              .paramLabel(about.placeholder())
              .description(about.help() + " Default: " + about.whenEmpty() + ", or as saved.")
              .type(setting.equals(Variants.RECEIVERS) ? String[].class : String.class)
              .hideParamSyntax(true)
              .build());
    }
  }

  Problem problem() {

    return new Problem(
        reading.reading(),
        given(Variants.ALPHA),
        given(Variants.SOURCE),
        given(Variants.MAX_RANGE),
        given(Variants.RELAY_COST),
        given(Variants.RECEIVERS),
        Variants.further().stream().flatMap(setting -> option(setting).stream()).toList());
  }

  private Optional<Problem.Option> option(Setting<?> setting) {
    return typed(setting)
        .map(text -> new Problem.Option(setting.description().name(), setting.portable(text)));
  }

  private Optional<String> typed(Setting<?> setting) {
    List<String> values =
        spec.findOption("--" + setting.description().name()).originalStringValues();
    return values.isEmpty() ? Optional.empty() : Optional.of(String.join(",", values));
  }

  private <T> Optional<T> given(Setting<T> setting) {
    return typed(setting).map(text -> parse(setting, text));
  }

  private <T> T parse(Setting<T> setting, String text) {
    T value = setting.parse(text);
    if (value instanceof Double && remarked.add(setting)) {
      NumberOptions.remark(spec.commandLine(), text, setting.format(value));
    }
    return value;
  }

  /** Notes on the reading go to standard error, so that JSON on standard output stays clean. */
  Network open(String input) {
    Content content = problem().open(input);
    content.notes().forEach(note -> spec.commandLine().getErr().println("meb: " + note));
    return content.network();
  }
}
