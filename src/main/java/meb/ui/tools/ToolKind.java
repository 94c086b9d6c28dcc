package meb.ui.tools;

import java.util.function.Function;

/** The tools, in the order of their menus. */
public enum ToolKind {
  STEPS("Why, step by step", "W", StepsTool::new),
  DEGREES("Power degrees", "D", DegreesTool::new),
  BROADCAST("Send a packet", "B", BroadcastTool::new),
  RANGES("Set ranges", "R", RangesTool::new),
  DAMAGE("Storms and arrivals", "A", DamageTool::new),
  WEAK_SPOTS("Weak spots", "K", WeakSpotsTool::new),
  SCENARIO("Scenarios", "S", ScenarioTool::new),
  LIMITS("Range, cost and receivers", "L", LimitsTool::new),
  TRADEOFF("Energy against peak power", "T", TradeoffTool::new),
  BATTERIES("Batteries", "Y", BatteriesTool::new);

  private final String title;
  private final String key;

  @SuppressWarnings("ImmutableEnumChecker") // Each is a constructor.
  private final Function<ToolContext, Tool> maker;

  ToolKind(String title, String key, Function<ToolContext, Tool> maker) {
    this.title = title;
    this.key = key;
    this.maker = maker;
  }

  public String title() {
    return title;
  }

  public String key() {
    return key;
  }

  Tool make(ToolContext context) {
    return maker.apply(context);
  }

  /** The others make the failure lab. */
  public boolean teaches() {
    return compareTo(DAMAGE) < 0;
  }

  /** Whether it shows the document as that changes; the others would hide a run. */
  boolean watchesRuns() {
    return this == STEPS || showsOffers();
  }

  public boolean showsOffers() {
    return this == DAMAGE || this == WEAK_SPOTS || this == LIMITS;
  }
}
