package beatgraph.core.internal.expression;

import beatgraph.core.math.Maths;

/** An instruction of the stack machine. Those with a name are GLSL's scalar functions. */
enum Operation {
  CONSTANT(0),
  WIRE(0),
  TIME(0),
  BEAT(0),
  NEGATE(1),
  NOT(1),
  ADD(2),
  SUBTRACT(2),
  MULTIPLY(2),
  DIVIDE(2),
  LESS(2),
  AT_MOST(2),
  GREATER(2),
  AT_LEAST(2),
  EQUAL(2),
  UNEQUAL(2),
  AND(2),
  OR(2),
  CHOOSE(3),
  RADIANS("radians", 1),
  DEGREES("degrees", 1),
  SIN("sin", 1),
  COS("cos", 1),
  TAN("tan", 1),
  ASIN("asin", 1),
  ACOS("acos", 1),
  ATAN("atan", 1),
  ATAN2("atan", 2),
  SINH("sinh", 1),
  COSH("cosh", 1),
  TANH("tanh", 1),
  ASINH("asinh", 1),
  ACOSH("acosh", 1),
  ATANH("atanh", 1),
  POW("pow", 2),
  EXP("exp", 1),
  LOG("log", 1),
  EXP2("exp2", 1),
  LOG2("log2", 1),
  SQRT("sqrt", 1),
  INVERSE_SQRT("inversesqrt", 1),
  ABS("abs", 1),
  SIGN("sign", 1),
  FLOOR("floor", 1),
  TRUNC("trunc", 1),
  ROUND("round", 1),
  ROUND_EVEN("roundEven", 1),
  CEIL("ceil", 1),
  FRACT("fract", 1),
  MOD("mod", 2),
  MIN("min", 2),
  MAX("max", 2),
  STEP("step", 2),
  CLAMP("clamp", 3),
  MIX("mix", 3),
  SMOOTHSTEP("smoothstep", 3),
  FMA("fma", 3);

  private static final double LN2 = StrictMath.log(2);

  final String function;
  final int arity;

  Operation(int arity) {
    this("", arity);
  }

  Operation(String function, int arity) {
    this.function = function;
    this.arity = arity;
  }

  double apply(double x) {
    return switch (this) {
      case NEGATE -> -x;
      case NOT -> truth(x == 0);
      case RADIANS -> Math.toRadians(x);
      case DEGREES -> Math.toDegrees(x);
      case SIN -> StrictMath.sin(x);
      case COS -> StrictMath.cos(x);
      case TAN -> StrictMath.tan(x);
      case ASIN -> StrictMath.asin(x);
      case ACOS -> StrictMath.acos(x);
      case ATAN -> StrictMath.atan(x);
      case SINH -> StrictMath.sinh(x);
      case COSH -> StrictMath.cosh(x);
      case TANH -> StrictMath.tanh(x);
      case ASINH -> Math.copySign(StrictMath.log(Math.abs(x) + Math.sqrt(x * x + 1)), x);
      case ACOSH -> StrictMath.log(x + Math.sqrt(x * x - 1));
      case ATANH -> StrictMath.log((1 + x) / (1 - x)) / 2;
      case EXP -> StrictMath.exp(x);
      case LOG -> StrictMath.log(x);
      case EXP2 -> Maths.exp2(x);
      case LOG2 -> Math.getExponent(x) + StrictMath.log(Math.scalb(x, -Math.getExponent(x))) / LN2;
      case SQRT -> Math.sqrt(x);
      case INVERSE_SQRT -> 1 / Math.sqrt(x);
      case ABS -> Math.abs(x);
      case SIGN -> Math.signum(x);
      case FLOOR -> Math.floor(x);
      case TRUNC -> x < 0 ? Math.ceil(x) : Math.floor(x);
      case ROUND -> Math.copySign(Math.floor(Math.abs(x) + 0.5), x);
      case ROUND_EVEN -> Math.rint(x);
      case CEIL -> Math.ceil(x);
      case FRACT -> Maths.fract(x);
      default -> throw new AssertionError(this);
    };
  }

  double apply(double x, double y) {
    return switch (this) {
      case ADD -> x + y;
      case SUBTRACT -> x - y;
      case MULTIPLY -> x * y;
      case DIVIDE -> x / y;
      case LESS -> truth(x < y);
      case AT_MOST -> truth(x <= y);
      case GREATER -> truth(x > y);
      case AT_LEAST -> truth(x >= y);
      case EQUAL -> truth(x == y);
      case UNEQUAL -> truth(x != y);
      case AND -> truth(x != 0 && y != 0);
      case OR -> truth(x != 0 || y != 0);
      case ATAN2 -> StrictMath.atan2(x, y);
      case POW -> Maths.pow(x, y);
      case MOD -> x - y * Math.floor(x / y);
      case MIN -> Math.min(x, y);
      case MAX -> Math.max(x, y);
      case STEP -> truth(y >= x);
      default -> throw new AssertionError(this);
    };
  }

  double apply(double x, double y, double z) {
    return switch (this) {
      case CHOOSE -> x != 0 ? y : z;
      case CLAMP -> Math.min(Math.max(x, y), z);
      case MIX -> Maths.mix(x, y, z);
      case SMOOTHSTEP -> hermite(x == y ? truth(z >= x) : Maths.clamp((z - x) / (y - x), 0, 1));
      case FMA -> x * y + z;
      default -> throw new AssertionError(this);
    };
  }

  private static double hermite(double t) {
    return t * t * (3 - 2 * t);
  }

  private static double truth(boolean isTrue) {
    return isTrue ? 1 : 0;
  }
}
