import { InstancedBufferAttribute, InstancedBufferGeometry, Mesh, PlaneGeometry, ShaderMaterial } from "three";

// A ball is a square that faces the camera, painted as a sphere. It is round at any zoom, and costs two triangles.
const vertexShader = `
  attribute vec4 ball;
  attribute vec3 tint;
  varying vec2 fromCentre;
  varying vec3 colour;
  varying vec2 depths;

  void main() {
    vec4 centre = modelViewMatrix * vec4(ball.xyz, 1.0);
    fromCentre = position.xy;
    colour = tint;
    gl_Position = projectionMatrix * (centre + vec4(position.xy * ball.w, 0.0, 0.0));

    // The camera is orthographic, so depth is linear: that of the centre, and the change to the ball's front.
    depths = 0.5 * vec2(gl_Position.z + 1.0, projectionMatrix[2][2] * ball.w);
  }
`;

const fragmentShader = `
  varying vec2 fromCentre;
  varying vec3 colour;
  varying vec2 depths;

  const vec3 toLight = normalize(vec3(-0.45, 0.6, 0.75));
  const vec3 halfway = normalize(toLight + vec3(0.0, 0.0, 1.0));

  void main() {
    float radius = length(fromCentre);
    float pixel = fwidth(radius);
    if (radius > 1.0) discard;

    // Lambert's shading and Blinn's highlight, with a dark rim that parts a ball from those behind it.
    vec3 normal = vec3(fromCentre, sqrt(1.0 - radius * radius));
    float lit = 0.5 + 0.52 * max(dot(normal, toLight), 0.0);
    float highlight = 0.35 * pow(max(dot(normal, halfway), 0.0), 40.0);
    float rim = 1.0 - 0.45 * smoothstep(1.0 - min(2.5 * pixel, 0.4), 1.0, radius);
    float cover = clamp((1.0 - radius) / pixel + 0.4, 0.0, 1.0);
    gl_FragColor = vec4((colour * lit + highlight) * rim, cover);
    gl_FragDepth = depths.x + depths.y * normal.z;
  }
`;

// One for every scene, so that its shaders are compiled once.
const material = new ShaderMaterial({ vertexShader, fragmentShader, alphaToCoverage: true });

/**
 * @param balls The x, y, z and radius of each.
 * @param tints The red, green and blue of each, as the screen shows them.
 */
export function ballsOf(balls: Float32Array, tints: Float32Array): Mesh {
  const square = new PlaneGeometry(2, 2);
  const geometry = new InstancedBufferGeometry();
  geometry.index = square.index;
  geometry.setAttribute("position", square.getAttribute("position"));
  geometry.setAttribute("ball", new InstancedBufferAttribute(balls, 4));
  geometry.setAttribute("tint", new InstancedBufferAttribute(tints, 3));
  geometry.instanceCount = balls.length / 4;

  // The square's own bounds say nothing of where the balls are.
  const mesh = new Mesh(geometry, material);
  mesh.frustumCulled = false;
  return mesh;
}
