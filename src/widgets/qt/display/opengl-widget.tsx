import { Rotate3d } from "lucide";
import type { ComponentChildren } from "preact";
import { DlgWidget } from "../../core/widget";
import { Part } from "../../view/part";

export class DlgOpenGLWidget extends DlgWidget {
  static override className = "QOpenGLWidget";
  static override icon = Rotate3d;
  static override category = "Display";
  static override baseName = "openGLWidget";
  static override initialSize = { width: 300, height: 200 };

  override view(): ComponentChildren {
    return <Part style={{ background: "#000" }} />;
  }
}
