package io.github.arcless.testing;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What the compiled module exports. */
public final class Exports {
  private static final Path CLASSES = Path.of("target/classes");

  private Exports() {}

  public static List<String> packages() throws IOException {
    byte[] descriptor = Files.readAllBytes(CLASSES.resolve("module-info.class"));
    return ModuleDescriptor.read(ByteBuffer.wrap(descriptor)).exports().stream()
        .map(exported -> exported.source())
        .toList();
  }

  public static List<Class<?>> types() throws IOException {
    List<Class<?>> types = new ArrayList<>();
    for (String name : packages()) {
      try (DirectoryStream<Path> files =
          Files.newDirectoryStream(CLASSES.resolve(name.replace('.', '/')), "*.class")) {
        for (Path file : files) {
          types.add(
              Class.forName(name + "." + file.getFileName().toString().replace(".class", "")));
        }
      } catch (ClassNotFoundException e) {
        throw new AssertionError(e);
      }
    }
    types.removeIf(type -> !Modifier.isPublic(type.getModifiers()));
    return types;
  }
}
