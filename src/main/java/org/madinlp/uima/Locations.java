package org.madinlp.uima;

import java.io.File;
import java.lang.reflect.Field;
import java.net.MalformedURLException;
import java.net.URL;
import java.util.Arrays;
import org.apache.uima.UimaContext;
import org.apache.uima.UimaContextAdmin;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.resource.ResourceAccessException;
import org.apache.uima.resource.ResourceManager;
import org.jspecify.annotations.Nullable;
import org.madinlp.text.Source;

/**
 * Finds files where DKPro's engines do but a {@link Source} cannot, since only UIMA knows the
 * places: on the data path, on the extension class path, or bound to a resource key.
 */
final class Locations {
  private final UimaContextAdmin context;
  private final ResourceManager resources;

  Locations(UimaContext context) {
    this.context = (UimaContextAdmin) context;
    this.resources = this.context.getResourceManager();
  }

  /** Resolves each parameter of an engine whose name ends in Location or Locations. */
  void resolveParametersOf(KoreanAnnotator engine) {
    for (Field field : engine.getClass().getDeclaredFields()) {
      ConfigurationParameter parameter = field.getAnnotation(ConfigurationParameter.class);
      if (parameter != null && parameter.name().matches(".*Locations?")) {
        try {
          field.setAccessible(true);
          Object value = field.get(engine);
          if (value instanceof String[] all) {
            field.set(engine, Arrays.stream(all).map(this::resolve).toArray(String[]::new));
          } else if (value != null) {
            field.set(engine, resolve((String) value));
          }
        } catch (IllegalAccessException e) {
          throw new LinkageError(e.getMessage(), e);
        }
      }
    }
  }

  /** The location as a source opens it. One that is nowhere stays, so that the error names it. */
  private String resolve(String location) {
    // UIMA would connect to a remote URL just to see that it is there.
    if (location.isBlank() || Source.isRemote(location) || Source.at(location).exists()) {
      return location;
    }
    try {
      URL url = find(location);
      return url == null ? location : locationOf(url);
    } catch (MalformedURLException | ResourceAccessException e) {
      return location;
    }
  }

  private @Nullable URL find(String location)
      throws MalformedURLException, ResourceAccessException {
    if (location.startsWith("classpath:")) {
      ClassLoader extension = resources.getExtensionClassLoader();
      return extension == null
          ? null
          : extension.getResource(location.replaceFirst("classpath:/*", ""));
    }
    URL bound = resources.getResourceURL(context.getQualifiedContextName() + location);
    return bound != null ? bound : resources.resolveRelativePath(location);
  }

  /** A class loader escapes its URLs, but the data path's hold a file's name as it is. */
  private static String locationOf(URL url) {
    String text = url.toString();
    File unescaped = new File(text.replaceFirst("^file:", ""));
    return unescaped.exists() ? unescaped.getPath() : text;
  }
}
