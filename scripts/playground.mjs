// Serves the playground on this machine. `--port N` picks the port, and `--out DIR` writes it as static files instead.
import { cpSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { build, context } from 'esbuild'

const PAGE = 'docs/playground'

const { values } = parseArgs({ options: { port: { type: 'string' }, out: { type: 'string' } } })

const options = {
  entryPoints: [`${PAGE}/app.js`],
  bundle: true,
  minify: true,
  // Every current browser takes KaTeX's first font format.
  loader: { '.woff2': 'file', '.woff': 'empty', '.ttf': 'empty' },
  outdir: `${values.out ?? PAGE}/built`,
}

if (values.out) {
  await build(options)
  cpSync(`${PAGE}/index.html`, `${values.out}/index.html`)
} else {
  const server = await context({ ...options, write: false })
  const { port } = await server.serve({
    host: '127.0.0.1',
    port: values.port && Number(values.port),
    servedir: PAGE,
  })
  process.once('SIGTERM', () => server.dispose())
  console.log(`The playground is at http://127.0.0.1:${port}/`)
}
