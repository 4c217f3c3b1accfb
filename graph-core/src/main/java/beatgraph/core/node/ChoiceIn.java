package beatgraph.core.node;

import beatgraph.core.internal.port.InputBinding;
import beatgraph.core.internal.text.Messages;
import beatgraph.core.math.Maths;
import java.util.Arrays;
import java.util.List;

/** An input that is one of a few names. A wired number counts through them from 0. */
public final class ChoiceIn<E extends Enum<E>> extends Input<ChoiceIn<E>> {
  private static final ClassValue<List<String>> NAMES =
      new ClassValue<>() {
        @Override
        protected List<String> computeValue(Class<?> type) {
          return Arrays.stream(type.getEnumConstants())
              .map(constant -> Messages.camelCase((Enum<?>) constant))
              .toList();
        }
      };

  private final E[] constants;

  ChoiceIn(InputBinding binding, E initial) {
    super(binding);
    constants = initial.getDeclaringClass().getEnumConstants();
    binding.choices = NAMES.get(initial.getDeclaringClass());
  }

  /** Returns the choice now. */
  public E get() {
    return constants[(int) Maths.clamp(binding.first.number, 0, constants.length - 1)];
  }
}
