package examples.uima;

import java.io.File;
import org.apache.uima.pear.tools.PackageBrowser;
import org.apache.uima.pear.tools.PackageInstaller;

/** Installs the PEAR and runs it; only UIMA need be on the class path. Arguments: PEAR, folder. */
public final class InstallPear {
  private InstallPear() {}

  public static void main(String[] args) throws Exception {
    PackageBrowser installed =
        PackageInstaller.installPackage(new File(args[1]), new File(args[0]), /* verify= */ true);
    XmlPipeline.main(new String[] {installed.getComponentPearDescPath()});
  }
}
