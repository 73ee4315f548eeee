import { cosSin, normaliseDegrees, type Pose } from '../../geometry/pose';

const AT_ORIGIN: Pose = { x: 0, y: 0, rotation: 0, mirrored: false };

/** `pose` as seen from the coordinates of a part that lies at `base`. */
export function relativePose(base: Pose, pose: Pose): Pose {
  const [cos, sin] = cosSin(base.rotation);
  const flip = base.mirrored ? -1 : 1;
  const dx = pose.x - base.x;
  const dy = pose.y - base.y;
  return {
    x: flip * (cos * dx + sin * dy),
    y: cos * dy - sin * dx,
    rotation: normaliseDegrees(flip * (pose.rotation - base.rotation)),
    mirrored: base.mirrored !== pose.mirrored,
  };
}

export function invertPose(pose: Pose): Pose {
  return relativePose(pose, AT_ORIGIN);
}
