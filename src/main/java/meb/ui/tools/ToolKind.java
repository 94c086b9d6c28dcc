package meb.ui.tools;

import java.util.function.Function;
import meb.ui.explore.ExploreModel;

/** The tools, in the order of their menu. */
public enum ToolKind {
  PROBLEM(Group.PROBLEM, "Problem", "what is to be solved?", "L", Shows.DOCUMENT, ProblemTool::new),
  DISC(
      Group.INSPECT,
      "Why this disc",
      "what would it cost to do without?",
      "O",
      Shows.OWN_TREE,
      DiscTool::new),
  STEPS(
      Group.TEACH,
      "Why, step by step",
      "what did the algorithm weigh?",
      "W",
      Shows.RUN,
      StepsTool::new),
  DEGREES(
      Group.TEACH,
      "Power degrees",
      "what does a wider disc cost?",
      "D",
      Shows.OWN_TREE,
      DegreesTool::new),
  BROADCAST(
      Group.TEACH, "Send a packet", "who pays, and when?", "B", Shows.OWN_TREE, BroadcastTool::new),
  RANGES(
      Group.TEACH,
      "Set ranges",
      "can you match the optimum?",
      "R",
      Shows.OWN_TREE,
      RangesTool::new),
  PRACTISE(
      Group.TEACH,
      "Practise",
      "can you work out the next step?",
      "X",
      Shows.OWN_TREE,
      PractiseTool::new),
  WEAK_SPOTS(
      Group.FAILURES,
      "Weak spots",
      "whose loss would hurt most?",
      "K",
      Shows.DOCUMENT,
      WeakSpotsTool::new),
  DAMAGE(
      Group.FAILURES,
      "Storms and arrivals",
      "what if many fail at once?",
      "A",
      Shows.DOCUMENT,
      DamageTool::new),
  SCENARIO(
      Group.FAILURES,
      "Scenarios",
      "when is it worth optimising again?",
      "S",
      Shows.OWN_TREE,
      ScenarioTool::new),
  FADING(
      Group.FAILURES,
      "Fading",
      "who hears over a real channel?",
      "H",
      Shows.OWN_TREE,
      FadingTool::new),
  BATTERIES(
      Group.FAILURES,
      "Batteries",
      "how long does the network live?",
      "Y",
      Shows.OWN_TREE,
      BatteriesTool::new),
  TRADEOFF(
      Group.WHAT_IF,
      "The trade-off",
      "what does it cost to spare the busiest node?",
      "T",
      Shows.OWN_TREE,
      TradeoffTool::new),
  BEAMS(
      Group.WHAT_IF,
      "Beams",
      "what would directional antennas save?",
      "M",
      Shows.OWN_TREE,
      BeamsTool::new);

  /** A tool's home: the toolbar's button for the problem, or a part of the Tools menu. */
  public enum Group {
    PROBLEM("Problem"),
    INSPECT("Inspect"),
    TEACH("Teach"),
    FAILURES("Failures"),
    WHAT_IF("What if");

    private final String title;

    Group(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  /** What the canvas holds while a tool is open. */
  public enum Shows {
    /** The document as it changes, with any offer of a better tree. */
    DOCUMENT,
    /** The moments of a run or a repair. */
    RUN,
    /** Something that would hide a run, so the two give way to each other. */
    OWN_TREE
  }

  private final Group group;
  private final String title;
  private final String question;
  private final String key;
  private final Shows shows;

  @SuppressWarnings("ImmutableEnumChecker") // Each is a constructor.
  private final Function<ExploreModel, Tool> maker;

  ToolKind(
      Group group,
      String title,
      String question,
      String key,
      Shows shows,
      Function<ExploreModel, Tool> maker) {
    this.group = group;
    this.title = title;
    this.question = question;
    this.key = key;
    this.shows = shows;
    this.maker = maker;
  }

  public Group group() {
    return group;
  }

  public String title() {
    return title;
  }

  /** The question that it answers. */
  public String question() {
    return question;
  }

  public String key() {
    return key;
  }

  public Shows shows() {
    return shows;
  }

  /** Whether a click still breaks or draws while it is open. */
  public boolean leavesClicks() {
    return shows != Shows.OWN_TREE || this == BROADCAST || this == SCENARIO;
  }

  Tool make(ExploreModel model) {
    return maker.apply(model);
  }
}
