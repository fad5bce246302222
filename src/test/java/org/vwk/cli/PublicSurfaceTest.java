package org.vwk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** What is public is supported for good, so nothing joins or leaves it unnoticed. */
class PublicSurfaceTest {
  private static final Path PROMISED = Path.of("docs/public-surface.txt");
  private static final Path FOUND = Path.of("target/public-surface.txt");

  @Test
  void classesMembersAndOptionsAreThoseOnTheList() throws IOException {
    List<String> found = new ArrayList<>();
    new ClassFileImporter()
        .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.vwk").stream()
            .map(JavaClass::reflect)
            .filter(type -> isVisible(type) && !type.getName().contains(".internal."))
            .sorted(Comparator.comparing(Class::getName))
            .forEach(type -> found.addAll(describe(type)));
    for (String command : Commands.NAMES) {
      new CommandLine(Commands.create(command))
          .getCommandSpec().optionsMap().keySet().stream()
              .sorted()
              .forEach(option -> found.add("vwk " + command + " " + option));
    }
    Files.write(FOUND, found);

    List<String> promised = Files.readAllLines(PROMISED);
    assertThat(promised.stream().filter(line -> !found.contains(line)))
        .as("released, so it must stay")
        .isEmpty();
    assertThat(found.stream().filter(line -> !promised.contains(line)))
        .as("new: hide it, or copy %s to %s", FOUND, PROMISED)
        .isEmpty();
  }

  private static boolean isVisible(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private static List<String> describe(Class<?> type) {
    String name = type.getName() + ": ";
    Stream<String> supertypes =
        Stream.concat(
                Stream.of(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
            .filter(Objects::nonNull)
            .map(supertype -> "is " + brief(supertype));
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
            .flatMap(Arrays::stream)
            .filter(
                member ->
                    !member.isSynthetic()
                        && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
            .map(PublicSurfaceTest::describe)
            .filter(
                member ->
                    !member.matches("(toString|hashCode|equals|values|valueOf)\\(.*")
                        || member.startsWith("values(") && !type.isEnum());
    return Stream.concat(supertypes, members).sorted().map(name::concat).toList();
  }

  private static String describe(Member member) {
    String kind = Modifier.toString(member.getModifiers() & (Modifier.STATIC | Modifier.ABSTRACT));
    if (member instanceof Constructor<?> constructor) {
      return "new" + parameters(constructor.getGenericParameterTypes());
    }
    String rest =
        member instanceof Method method
            ? parameters(method.getGenericParameterTypes())
                + " "
                + brief(method.getGenericReturnType())
            : " " + brief(((Field) member).getGenericType());
    return (member.getName() + rest + " " + kind).strip();
  }

  private static String parameters(Type[] types) {
    return Arrays.stream(types)
        .map(PublicSurfaceTest::brief)
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private static String brief(Type type) {
    return type.getTypeName().replaceAll("\\b[a-z]+\\.", "");
  }
}
