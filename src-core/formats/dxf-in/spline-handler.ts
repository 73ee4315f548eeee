import type { DxfParser, IEntity } from 'dxf-parser';
import type { SplineData } from './entities';

type Handler = InstanceType<Parameters<DxfParser['registerEntityHandler']>[0]>;

const CLOSED_OR_PERIODIC = 1 | 2;

/** Replaces dxf-parser's handler, which drops the weights. */
export class SplineHandler implements Handler {
  readonly ForEntityName = 'SPLINE';

  parseEntity(scanner: Parameters<Handler['parseEntity']>[0]): IEntity {
    const groups: number[][] = [];
    for (let { code, value } = scanner.next(); code !== 0; { code, value } = scanner.next())
      (groups[code] ??= []).push(Number(value));
    const points = (code: number): SplineData['fitPoints'] =>
      (groups[code] ?? []).map((x, i) => ({ x, y: groups[code + 10]?.[i] ?? 0, z: groups[code + 20]?.[i] ?? 0 }));
    const spline: SplineData = {
      degree: groups[71]?.[0] ?? 3,
      closed: ((groups[70]?.[0] ?? 0) & CLOSED_OR_PERIODIC) !== 0,
      knots: groups[40] ?? [],
      weights: groups[41] ?? [],
      controlPoints: points(10),
      fitPoints: points(11),
      startTangents: points(12),
      endTangents: points(13),
    };
    return { type: 'SPLINE', ...spline } as unknown as IEntity;
  }
}
