import { CircleGauge } from "lucide";
import type { ComponentChildren } from "preact";
import type { Size } from "../../../layout/geometry";
import { centeredIn } from "../../view/icon";
import { Part } from "../../view/part";
import { DlgAbstractSlider } from "./abstract-slider";

export class DlgDial extends DlgAbstractSlider {
  static override className = "QDial";
  static override icon = CircleGauge;

  override sizeHint(): Size {
    return { width: 100, height: 100 };
  }

  override minimumSizeHint(): Size {
    return { width: 50, height: 50 };
  }

  override view(): ComponentChildren {
    const { rect } = this;
    const radius = Math.min(rect.width, rect.height) / 2;
    // Degrees clockwise from the top. A dial that does not wrap leaves a gap of 60 degrees at the bottom.
    const angle = (share: number): number => (this.getBool("wrapping") ? 360 : 300) * (share - 0.5);
    const around = (share: number, distance: number) => ({
      transform: `rotate(${angle(share)}deg) translateY(${-distance}px)`,
    });
    const square = (side: number) => centeredIn(rect, { width: side, height: side });
    const notches = (step: number): number[] => this.tickShares(step, 5 * radius * (2 / this.getNumber("notchTarget")));
    const fine = notches(this.getNumber("singleStep"));
    return (
      <>
        {this.getBool("notchesVisible") &&
          (fine.length ? fine : notches(this.getNumber("pageStep"))).map((share) => (
            <Part
              look="tick"
              rect={centeredIn(rect, { width: 1, height: radius / 8 })}
              style={around(share, radius * 0.92)}
            />
          ))}
        <Part look="knob" rect={square(Math.round(radius * 1.62))} states={this.liveStates()} />
        <Part
          look="knob"
          rect={square(Math.round(radius * 0.3))}
          states={{ mark: true }}
          style={around(this.share, radius * 0.55)}
        />
      </>
    );
  }
}
