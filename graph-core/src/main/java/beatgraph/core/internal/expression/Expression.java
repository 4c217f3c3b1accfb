package beatgraph.core.internal.expression;

import static beatgraph.core.internal.access.NodeInternals.portsOf;

import beatgraph.core.graph.Position;
import beatgraph.core.internal.port.InputBinding;
import beatgraph.core.internal.port.NodePorts;
import beatgraph.core.internal.port.PortTypes;
import beatgraph.core.internal.time.PlanClock;
import beatgraph.core.node.Node;
import beatgraph.core.node.NumberOut;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A parsed expression, in postfix order, so that running it takes no recursion however long it is.
 */
public final class Expression {

  /** One instruction; the operand is a constant or the index of a wire. */
  record Instruction(Operation operation, double operand) {}

  /** A wire as written after its {@code @}. */
  public record WireReference(String name, Position position) {}

  final Instruction[] code;
  private final List<WireReference> wires;

  Expression(List<Instruction> code, List<WireReference> wires) {
    this.code = code.toArray(Instruction[]::new);
    this.wires = List.copyOf(wires);
  }

  /**
   * Parses text that starts with {@code =}.
   *
   * @param start where the text's first character is written
   * @throws GraphException at the first mistake
   */
  public static Expression parse(String text, Position start) {
    return new ExpressionParser(text, start).parse();
  }

  public List<WireReference> wires() {
    return wires;
  }

  /** Returns the value, if it is finite and depends on nothing. */
  public OptionalDouble constant() {
    if (uses(Operation.WIRE) || uses(Operation.TIME) || uses(Operation.BEAT)) {
      return OptionalDouble.empty();
    }
    double value = run(newStack(), new InputBinding[0], PlanClock.UNPLANNED);
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Returns a node with one input for each wire, named by its index. */
  public Node newNode() {
    return new ExpressionNode(this);
  }

  private boolean uses(Operation operation) {
    for (Instruction instruction : code) {
      if (instruction.operation() == operation) {
        return true;
      }
    }
    return false;
  }

  private double[] newStack() {
    int depth = 0;
    int deepest = 0;
    for (Instruction instruction : code) {
      depth += 1 - instruction.operation().arity;
      deepest = Math.max(deepest, depth);
    }
    return new double[deepest];
  }

  private double run(double[] stack, InputBinding[] inputs, PlanClock now) {
    int top = -1;
    for (Instruction instruction : code) {
      Operation operation = instruction.operation();
      top += 1 - operation.arity;
      stack[top] =
          switch (operation.arity) {
            case 0 -> load(instruction, inputs, now);
            case 1 -> operation.apply(stack[top]);
            case 2 -> operation.apply(stack[top], stack[top + 1]);
            default -> operation.apply(stack[top], stack[top + 1], stack[top + 2]);
          };
    }
    return stack[0];
  }

  private static double load(Instruction instruction, InputBinding[] inputs, PlanClock now) {
    return switch (instruction.operation()) {
      case WIRE -> inputs[(int) instruction.operand()].first.number;
      case TIME -> now.seconds();
      case BEAT -> now.beats();
      default -> instruction.operand();
    };
  }

  static final class ExpressionNode extends Node {
    private final NumberOut value = numberOut("value");
    final NodePorts ports = portsOf(this);
    final Expression expression;
    final InputBinding[] inputs;
    private final double[] stack;

    ExpressionNode(Expression expression) {
      this.expression = expression;
      stack = expression.newStack();
      inputs = new InputBinding[expression.wires.size()];
      Arrays.setAll(inputs, i -> ports.addInput(Integer.toString(i), PortTypes.NUMBER, 0));
      ports.readsBeats = expression.uses(Operation.BEAT);
      ports.readsClock = ports.readsBeats || expression.uses(Operation.TIME);
    }

    @Override
    public void update() {
      value.set(expression.run(stack, inputs, ports.clock));
    }
  }
}
