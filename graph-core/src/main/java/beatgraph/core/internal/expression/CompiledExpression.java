package beatgraph.core.internal.expression;

import beatgraph.core.internal.port.PortValue;
import beatgraph.core.internal.time.PlanClock;
import beatgraph.core.node.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One expression of a plan, as bytecode. Expressions that differ only in their constants and wires
 * share a class, so a graph of a thousand copies gives the JIT one small method to compile.
 */
public abstract class CompiledExpression {
  /** Making a class takes as long as some thousand runs of the interpreter. */
  static final int LEAST_COPIES = 16;

  /** Past this the JIT would refuse the method. */
  private static final int MOST_INSTRUCTIONS = 500;

  private static final int MOST_CLASSES = 256;

  /** The classes outlive a plan, so that an edit does not send them back to the JIT. */
  private static final Map<List<Operation>, CompiledExpression> PROTOTYPES =
      new ConcurrentHashMap<>();

  private PortValue result = ExpressionCompiler.UNWIRED;

  /**
   * Returns the compiled form of each node that is an expression worth compiling, and null for the
   * rest.
   */
  public static @Nullable CompiledExpression[] compile(List<Node> nodes) {
    Map<List<Operation>, List<Integer>> byShape = new HashMap<>();
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i) instanceof Expression.ExpressionNode node
          && node.expression.code.length <= MOST_INSTRUCTIONS) {
        List<Operation> shape =
            Arrays.stream(node.expression.code).map(Expression.Instruction::operation).toList();
        byShape.computeIfAbsent(shape, unused -> new ArrayList<>()).add(i);
      }
    }
    if (PROTOTYPES.size() > MOST_CLASSES) {
      PROTOTYPES.clear();
    }
    @Nullable CompiledExpression[] compiled = new CompiledExpression[nodes.size()];
    byShape.forEach(
        (shape, copies) -> {
          if (copies.size() >= LEAST_COPIES) {
            CompiledExpression prototype =
                PROTOTYPES.computeIfAbsent(shape, ExpressionCompiler::prototype);
            copies.forEach(
                i -> compiled[i] = prototype.copyFor((Expression.ExpressionNode) nodes.get(i)));
          }
        });
    return compiled;
  }

  /**
   * Sets the node's output. If there is no finite value it returns false, for the node to report.
   */
  public final boolean run() {
    double value = value();
    if (!Double.isFinite(value)) {
      return false;
    }
    result.set(value);
    return true;
  }

  private CompiledExpression copyFor(Expression.ExpressionNode node) {
    Expression.Instruction[] code = node.expression.code;
    PortValue[] wires = new PortValue[code.length];
    double[] constants = new double[code.length];
    for (int i = 0; i < code.length; i++) {
      constants[i] = code[i].operand();
      wires[i] =
          code[i].operation() == Operation.WIRE
              ? node.inputs[(int) constants[i]].first
              : ExpressionCompiler.UNWIRED;
    }
    CompiledExpression copy = with(wires, constants, node.ports.clock);
    copy.result = node.ports.outputs.get(0).values[0];
    return copy;
  }

  /**
   * Returns an expression with the same operations. Each instruction takes its operand from its own
   * index.
   */
  abstract CompiledExpression with(PortValue[] wires, double[] constants, PlanClock now);

  abstract double value();

  static double apply(double x, Operation operation) {
    return operation.apply(x);
  }

  static double apply(double x, double y, Operation operation) {
    return operation.apply(x, y);
  }

  static double apply(double x, double y, double z, Operation operation) {
    return operation.apply(x, y, z);
  }
}
