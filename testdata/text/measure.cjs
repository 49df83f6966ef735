// Prints layout.tsv with Chromium's figures for each row. It needs puppeteer-core, Chromium and the DejaVu fonts.
// The figures describe the dark ink on a white page: its area, its centre, and its standard deviation in x and y.
const fs = require('node:fs');
const puppeteer = require('puppeteer-core');

const root = '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100" font-family="DejaVu Sans" font-size="20">';
const label = '<foreignObject width="200" height="100"><div xmlns="http://www.w3.org/1999/xhtml">$1</div></foreignObject>';

async function measure(svg) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const context = new OffscreenCanvas(2000, 1000).getContext('2d');
  context.drawImage(image, 0, 0, 2000, 1000);
  const { data } = context.getImageData(0, 0, 2000, 1000);
  let [sum, x, y, xx, yy] = [0, 0, 0, 0, 0];
  for (let i = 0; i < 2e6; i++) {
    const ink = (1 - data[4 * i + 1] / 255) * data[4 * i + 3] / 255;
    const [u, v] = [(i % 2000 + 0.5) / 10, (Math.floor(i / 2000) + 0.5) / 10];
    [sum, x, y, xx, yy] = [sum + ink, x + ink * u, y + ink * v, xx + ink * u * u, yy + ink * v * v];
  }
  const spread = (first, second) => Math.sqrt(second / sum - (first / sum) ** 2);
  return [sum / 100, x / sum, y / sum, spread(x, xx), spread(y, yy)].map((value) => value.toFixed(2));
}

(async () => {
  const args = ['--no-sandbox', '--disable-gpu', '--font-render-hinting=none'];
  const browser = await puppeteer.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium', args, pipe: true });
  const page = await browser.newPage();
  const [head, ...rows] = fs.readFileSync(`${__dirname}/layout.tsv`, 'utf8').trimEnd().split('\n');
  console.log(head);
  for (const content of rows.map((row) => row.split('\t')[0])) {
    const figures = await page.evaluate(measure, `${root}${content.replace(/^HTML (.*)/, label)}</svg>`);
    console.log([content, ...figures].join('\t'));
  }
  await browser.close();
})();
