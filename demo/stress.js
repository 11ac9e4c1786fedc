import 'nc-elements';

const canvas = document.querySelector('nc-canvas');
const slider = document.querySelector('#count');
const particles = [];
let moving = 0;

const between = (low, high) => low + Math.random() * (high - low);

/** Each one circles the centre, the inner ones faster. */
function createParticle() {
  const distance = Math.sqrt(Math.random());
  const size = between(3, 9);
  const round = Math.random() < 0.4;
  const element = document.createElement(round ? 'nc-circle' : 'nc-rect');
  Object.assign(element, round ? { radius: size / 2 } : { width: size, height: size });
  element.fill = `hsl(${20 + Math.round(distance * 12) * -15} 80% 60%)`;
  const particle = { element, distance, angle: between(0, 2 * Math.PI), speed: between(0.2, 0.4) };
  advance(particle, 0);
  return particle;
}

function advance(particle, dt) {
  const { element, distance } = particle;
  particle.angle += (dt * particle.speed) / (distance + 0.2);
  element.x = (canvas.width / 2) * (1 + 0.98 * distance * Math.cos(particle.angle));
  element.y = (canvas.height / 2) * (1 + 0.96 * distance * Math.sin(particle.angle));
}

function resize() {
  const count = slider.valueAsNumber;
  for (const { element } of particles.splice(count)) element.remove();
  while (particles.length < count) {
    particles.push(createParticle());
    canvas.append(particles.at(-1).element);
  }
  document.querySelector('output').value = count.toLocaleString('en');
}

function chooseMoving() {
  if (moving) canvas.endAnimation();
  moving = Number(document.querySelector('[name=moving]:checked').value);
  if (moving) canvas.beginAnimation();
}

function showStats() {
  const { frameTime, ...counts } = canvas.stats;
  document.querySelector('#frameTime').textContent = `${(frameTime * 1000).toFixed(1)} ms`;
  for (const name of ['fps', 'drawn', 'culled']) {
    document.getElementById(name).textContent = counts[name].toLocaleString('en');
  }
}

canvas.addEventListener('nc-frame', ({ detail }) => {
  const first = Math.max(0, particles.length - moving);
  for (let i = first; i < particles.length; i++) advance(particles[i], detail.dt);
});
slider.addEventListener('input', resize);
document.querySelector('.toolbar').addEventListener('change', chooseMoving);
setInterval(showStats, 250);
resize();
chooseMoving();
