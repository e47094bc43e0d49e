import { withServer, withTab } from './support/browser.js';
import { arrayPieces, samples, withFile } from './support/data.js';
import { median, printTable, speed } from './support/measure.js';
import { jumpMs, openFile, withPeekson } from './support/peekson-page.js';

const SMALL_BYTES = 1e6;
const LARGE_BYTES = 1e9;
const ROUNDS = 3;

const times = (ms, baselineMs) => `${(ms / baselineMs).toFixed(2)}×`;
const versus = (ms, baselineMs) => `${Math.round(ms)} / ${Math.round(baselineMs)} ms = ${times(ms, baselineMs)}`;

/** The page on a gigabyte, against merely reading it and against the page on a megabyte. */
export default async function () {
  await withServer(async (address) => {
    const rows = [];
    for (const { name, bytes } of samples()) {
      const cells = await withFile(arrayPieces(bytes, SMALL_BYTES), (smallPath) =>
        withFile(arrayPieces(bytes, LARGE_BYTES), (largePath) => compareSizes(address, smallPath, largePath)),
      );
      rows.push([name, ...cells]);
    }
    printTable(['1 GB of', 'indexing', 'index / read', 'first rows, 1 GB / 1 MB', 'jump, 1 GB / 1 MB'], rows);
  });
}

async function compareSizes(address, smallPath, largePath) {
  const readMs = await readingMs(address, largePath);
  return withPeekson(address, async (page) => {
    const measure = async (path) => {
      const openings = [];
      for (let round = 0; round < ROUNDS; round++) {
        openings.push(await openFile(page, path));
        await page.waitForTimeout(300);
      }
      return {
        firstRowsMs: median(openings.map(({ firstRowsMs }) => firstRowsMs)),
        indexedMs: Math.min(...openings.map(({ indexedMs }) => indexedMs)),
        jumpMs: await jumpMs(page),
      };
    };
    const small = await measure(smallPath);
    const large = await measure(largePath);
    return [
      speed(LARGE_BYTES, large.indexedMs),
      versus(large.indexedMs, readMs),
      versus(large.firstRowsMs, small.firstRowsMs),
      versus(large.jumpMs, small.jumpMs),
    ];
  });
}

/** The quickest of three ways in which a worker can read a file and do nothing with it. */
function readingMs(address, path) {
  return withTab(async (page) => {
    await page.route('**/*', (route) => route.fulfill({ contentType: 'text/html', body: '<input type=file>' }));
    await page.goto(address);
    await page.locator('input').setInputFiles(path);
    return page.evaluate((workerCode) => {
      const worker = new Worker(URL.createObjectURL(new Blob([`onmessage = ${workerCode}`])));
      worker.postMessage(document.querySelector('input').files[0]);
      return new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
    }, String(readInWorker));
  });
}

async function readInWorker({ data: file }) {
  const pieceBytes = 16 * 1024 * 1024;
  const pieces = Array.from({ length: Math.ceil(file.size / pieceBytes) }, (_, index) =>
    file.slice(index * pieceBytes, (index + 1) * pieceBytes),
  );
  const ways = [
    () => pieces.forEach((piece) => new self.FileReaderSync().readAsArrayBuffer(piece)),
    () => file.stream().pipeTo(new WritableStream()),
    async () => {
      for (const piece of pieces) await piece.arrayBuffer();
    },
  ];
  let bestMs = Infinity;
  for (const read of ways) {
    const start = performance.now();
    await read();
    bestMs = Math.min(bestMs, performance.now() - start);
  }
  postMessage(bestMs);
}
