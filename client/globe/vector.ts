/** A position is Earth-fixed, in kilometres. */
export interface Vector {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

export function dot(first: Vector, second: Vector): number {
  return first.x * second.x + first.y * second.y + first.z * second.z;
}

export function cross(first: Vector, second: Vector): Vector {
  return {
    x: first.y * second.z - first.z * second.y,
    y: first.z * second.x - first.x * second.z,
    z: first.x * second.y - first.y * second.x,
  };
}

export function lengthOf(vector: Vector): number {
  return Math.sqrt(dot(vector, vector));
}

export function scaled({ x, y, z }: Vector, factor: number): Vector {
  return { x: x * factor, y: y * factor, z: z * factor };
}

export function unit(vector: Vector): Vector {
  return scaled(vector, 1 / lengthOf(vector));
}

/** The sum of two vectors, each times its weight. */
export function blend(
  first: Vector,
  firstWeight: number,
  second: Vector,
  secondWeight: number,
): Vector {
  return {
    x: first.x * firstWeight + second.x * secondWeight,
    y: first.y * firstWeight + second.y * secondWeight,
    z: first.z * firstWeight + second.z * secondWeight,
  };
}

export function angleRadBetween(first: Vector, second: Vector): number {
  return Math.atan2(lengthOf(cross(first, second)), dot(first, second));
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}
