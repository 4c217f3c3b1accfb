package beatgraph.core.internal.expression;

import beatgraph.core.internal.wiring.Cell;
import beatgraph.core.internal.wiring.Moment;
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
public abstract class Formula {
  /** Making a class takes as long as some thousand runs of the interpreter. */
  static final int LEAST_COPIES = 16;

  /** Past this the JIT would refuse the method. */
  private static final int MOST_INSTRUCTIONS = 500;

  private static final int MOST_CLASSES = 256;

  /** The classes outlive a plan, so that an edit does not send them back to the JIT. */
  private static final Map<List<Operation>, Formula> PROTOTYPES = new ConcurrentHashMap<>();

  private Cell result = Bytecode.UNWIRED;

  /**
   * Returns a formula for each node that is an expression worth compiling, and null for the rest.
   */
  public static @Nullable Formula[] compile(List<Node> nodes) {
    Map<List<Operation>, List<Integer>> byShape = new HashMap<>();
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i) instanceof Expression.Evaluator node
          && node.expression.code.length <= MOST_INSTRUCTIONS) {
        List<Operation> shape =
            Arrays.stream(node.expression.code).map(Expression.Instruction::operation).toList();
        byShape.computeIfAbsent(shape, unused -> new ArrayList<>()).add(i);
      }
    }
    if (PROTOTYPES.size() > MOST_CLASSES) {
      PROTOTYPES.clear();
    }
    @Nullable Formula[] formulas = new Formula[nodes.size()];
    byShape.forEach(
        (shape, copies) -> {
          if (copies.size() >= LEAST_COPIES) {
            Formula prototype = PROTOTYPES.computeIfAbsent(shape, Bytecode::prototype);
            copies.forEach(
                i -> formulas[i] = prototype.copyFor((Expression.Evaluator) nodes.get(i)));
          }
        });
    return formulas;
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

  private Formula copyFor(Expression.Evaluator node) {
    Expression.Instruction[] code = node.expression.code;
    Cell[] wires = new Cell[code.length];
    double[] constants = new double[code.length];
    for (int i = 0; i < code.length; i++) {
      constants[i] = code[i].operand();
      wires[i] =
          code[i].operation() == Operation.WIRE
              ? node.inputs[(int) constants[i]].cell
              : Bytecode.UNWIRED;
    }
    Formula copy = with(wires, constants, node.own.moment);
    copy.result = node.own.outputs.get(0).cells[0];
    return copy;
  }

  /** Returns a formula of the same shape. Each instruction takes its operand from its own index. */
  abstract Formula with(Cell[] wires, double[] constants, Moment now);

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
