package beatgraph.core.internal.expression;

import beatgraph.core.internal.port.PortValue;
import beatgraph.core.internal.time.PlanClock;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes the subclass of {@link CompiledExpression} for one sequence of operations. Postfix order
 * is the JVM's own, so each operation becomes one or two instructions, and each operand a field.
 */
final class ExpressionCompiler {
  static final PortValue UNWIRED = new PortValue(0);

  private static final String BASE = Type.getInternalName(CompiledExpression.class);
  private static final String SELF = BASE + "$Compiled";
  private static final Type PORT_VALUE = Type.getType(PortValue.class);
  private static final Type CLOCK = Type.getType(PlanClock.class);
  private static final Type OPERATION = Type.getType(Operation.class);
  private static final String OPERANDS = "([" + PORT_VALUE + "[D" + CLOCK + ")";

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
  private final MethodVisitor copier =
      writer.visitMethod(0, "with", OPERANDS + "L" + BASE + ";", null, null);
  private final MethodVisitor value = writer.visitMethod(0, "value", "()D", null, null);

  private ExpressionCompiler() {}

  /** Returns an instance with no operands, which serves only to be copied. */
  static CompiledExpression prototype(List<Operation> shape) {
    try {
      return MethodHandles.lookup()
          .defineHiddenClass(new ExpressionCompiler().write(shape), true)
          .lookupClass()
          .asSubclass(CompiledExpression.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("cannot load a compiled expression", impossible);
    }
  }

  private byte[] write(List<Operation> shape) {
    writer.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, SELF, null, BASE, null);
    MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, BASE, "<init>", "()V", false);
    end(constructor, Opcodes.RETURN);
    copier.visitTypeInsn(Opcodes.NEW, SELF);
    copier.visitInsn(Opcodes.DUP);
    copier.visitMethodInsn(Opcodes.INVOKESPECIAL, SELF, "<init>", "()V", false);
    for (int i = 0; i < shape.size(); i++) {
      write(shape.get(i), i);
    }
    end(copier, Opcodes.ARETURN);
    end(value, Opcodes.DRETURN);
    return writer.toByteArray();
  }

  private void write(Operation operation, int index) {
    switch (operation) {
      case CONSTANT -> load(index, Type.DOUBLE_TYPE, 2);
      case WIRE -> {
        load(index, PORT_VALUE, 1);
        value.visitFieldInsn(Opcodes.GETFIELD, PORT_VALUE.getInternalName(), "number", "D");
      }
      case TIME, BEAT -> {
        load(index, CLOCK, 3);
        String reader = operation == Operation.TIME ? "seconds" : "beats";
        value.visitMethodInsn(Opcodes.INVOKEVIRTUAL, CLOCK.getInternalName(), reader, "()D", false);
      }
      case NEGATE -> value.visitInsn(Opcodes.DNEG);
      case ADD -> value.visitInsn(Opcodes.DADD);
      case SUBTRACT -> value.visitInsn(Opcodes.DSUB);
      case MULTIPLY -> value.visitInsn(Opcodes.DMUL);
      case DIVIDE -> value.visitInsn(Opcodes.DDIV);
      default -> {
        value.visitFieldInsn(
            Opcodes.GETSTATIC,
            OPERATION.getInternalName(),
            operation.name(),
            OPERATION.getDescriptor());
        String signature = "(" + "D".repeat(operation.arity) + OPERATION + ")D";
        value.visitMethodInsn(Opcodes.INVOKESTATIC, BASE, "apply", signature, false);
      }
    }
  }

  /** Adds a field, which {@code with} fills from one of its parameters and {@code value} reads. */
  private void load(int index, Type type, int parameter) {
    String name = "operand" + index;
    writer.visitField(Opcodes.ACC_PRIVATE, name, type.getDescriptor(), null, null);
    copier.visitInsn(Opcodes.DUP);
    copier.visitVarInsn(Opcodes.ALOAD, parameter);
    if (!type.equals(CLOCK)) {
      copier.visitLdcInsn(index);
      copier.visitInsn(type.getOpcode(Opcodes.IALOAD));
    }
    copier.visitFieldInsn(Opcodes.PUTFIELD, SELF, name, type.getDescriptor());
    value.visitVarInsn(Opcodes.ALOAD, 0);
    value.visitFieldInsn(Opcodes.GETFIELD, SELF, name, type.getDescriptor());
  }

  private static void end(MethodVisitor method, int lastInstruction) {
    method.visitInsn(lastInstruction);
    method.visitMaxs(0, 0);
  }
}
