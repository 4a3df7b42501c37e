package org.madinlp.text;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Named bytes: a file, a class-path resource or a stream. The name is what errors show. */
@Internal
public final class Source {
  private static final String CLASSPATH = "classpath:";
  private static final String JAR = "jar:";
  private static final Pattern REMOTE =
      Pattern.compile("(?i)(jar:)?(?!file:|classpath:|path:)[a-z][a-z0-9+.-]+:/");
  private static final Pattern EXTENSION = Pattern.compile("(?i)\\.(\\w+)(\\.[gx]z)?$");

  /** Opens the bytes. */
  @FunctionalInterface
  public interface Opener {
    InputStream open() throws IOException;
  }

  private final String name;
  private final Opener opener;

  public Source(String name, Opener opener) {
    this.name = name;
    this.opener = opener;
  }

  public static Source of(Path file) {
    return new Source(file.toString(), () -> Files.newInputStream(file));
  }

  public static Source ofText(String name, String text) {
    return new Source(name, () -> new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** A resource of Madi's jar, by its path under {@code org/madinlp}. */
  public static Source shipped(String path) {
    return at(CLASSPATH + "/org/madinlp/" + path);
  }

  /**
   * A location as DKPro users write it: a path, a {@code file:} or {@code jar:file:} URL, or {@code
   * classpath:/…}.
   */
  public static Source at(String location) {
    return new Source(location, () -> openLocation(location));
  }

  /** Whether a location is a URL of another machine, which Madi never opens. */
  public static boolean isRemote(String location) {
    return REMOTE.matcher(location).lookingAt();
  }

  public String name() {
    return name;
  }

  public InputStream open() throws IOException {
    return opener.open();
  }

  /**
   * The path that the name stands for, or its jar's, unless it names a resource or is no valid
   * path.
   */
  public Optional<Path> file() {
    try {
      return name.startsWith(CLASSPATH) ? Optional.empty() : Optional.of(fileAt(name));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** The extension of a file's name in lower case, past any of gzip or xz; empty if it has none. */
  public static String extensionOf(String name) {
    Matcher extension = EXTENSION.matcher(name);
    return extension.find() ? extension.group(1).toLowerCase(Locale.ROOT) : "";
  }

  /** Whether there is a file, a jar or a resource of this name. */
  public boolean exists() {
    return !stamp().isEmpty();
  }

  /** A text that changes when the file or resource of this name does; empty if there is none. */
  public String stamp() {
    if (name.startsWith(CLASSPATH)) {
      return Objects.toString(resourceAt(name), "");
    }
    try {
      BasicFileAttributes file = Files.readAttributes(fileAt(name), BasicFileAttributes.class);
      return file.fileKey()
          + " "
          + file.lastModifiedTime().to(TimeUnit.NANOSECONDS)
          + " "
          + file.size();
    } catch (IOException e) {
      return "";
    }
  }

  private static InputStream openLocation(String location) throws IOException {
    if (location.startsWith(JAR)) {
      return openInJar(location);
    }
    if (!location.startsWith(CLASSPATH)) {
      return Files.newInputStream(fileAt(location));
    }
    URL url = resourceAt(location);
    if (url == null) {
      throw new NoSuchFileException(location);
    }
    return url.openStream();
  }

  private static InputStream openInJar(String location) throws IOException {
    Path jar = fileAt(location);
    String entry = location.substring(location.indexOf("!/"));
    URLConnection connection = new URL(JAR + jar.toUri() + entry).openConnection();
    // A cached jar would stay open, and hide a newer one.
    connection.setUseCaches(false);
    try {
      return connection.getInputStream();
    } catch (FileNotFoundException e) {
      throw new NoSuchFileException(location);
    } catch (IllegalArgumentException e) {
      throw new IOException("not a valid URL", e);
    }
  }

  private static Path fileAt(String location) throws IOException {
    if (isRemote(location)) {
      throw new IOException("Madi downloads nothing; name a local copy");
    }
    if (location.startsWith(JAR)) {
      int end = location.indexOf("!/");
      if (end < 0) {
        throw new IOException("expected jar:file:JAR!/ENTRY");
      }
      return fileAt(location.substring(JAR.length(), end));
    }
    try {
      return location.startsWith("file:") ? fileOf(location) : Path.of(location);
    } catch (IllegalArgumentException e) {
      throw new IOException("not a valid path", e);
    }
  }

  private static Path fileOf(String url) {
    URI uri = URI.create(url.replace(" ", "%20"));
    return uri.isOpaque()
        ? Path.of(uri.getSchemeSpecificPart())
        : Path.of(URI.create(uri.toASCIIString()));
  }

  private static @Nullable URL resourceAt(String location) {
    String path = location.substring(CLASSPATH.length()).replaceFirst("^/+", "");
    URL url = Source.class.getResource("/" + path);
    ClassLoader application = Thread.currentThread().getContextClassLoader();
    return url == null && application != null ? application.getResource(path) : url;
  }
}
