import katex from 'katex'
import Plot from 'uplot'
import 'katex/dist/katex.css'
import 'uplot/dist/uPlot.min.css'

const PLOT_HEIGHT = 220

const element = (tag, className, textContent) =>
  Object.assign(document.createElement(tag), { className, textContent })

/** What each line shows now: its key, and any plot, which must be released. */
const shown = new WeakMap()

function formula(tex) {
  const holder = element('span', 'formula')
  try {
    katex.render(`\\displaystyle ${tex}`, holder, { strict: false })
    return [holder]
  } catch {
    // The value is still worth showing.
    return []
  }
}

function plot(points, holder) {
  const axis = { stroke: '#7d8898', grid: { stroke: '#7d889830', width: 1 }, ticks: { show: false } }
  const options = {
    width: holder.clientWidth,
    height: PLOT_HEIGHT,
    pxAlign: false,
    scales: { x: { time: false } },
    axes: [{ ...axis, size: 30 }, axis],
    series: [{ label: 'x' }, { label: 'y', stroke: '#2b83e6', width: 2 }],
  }
  return new Plot(options, points, holder)
}

export function markSource(line, text, span) {
  // An error at the end of the text marks the space after it.
  const parts = span
    ? [
        text.slice(0, span.start),
        element('mark', '', text.slice(span.start, span.end) || ' '),
        text.slice(span.end),
      ]
    : [text]
  line.querySelector('.marks').replaceChildren(...parts)
  line.classList.toggle('comment', text.trimStart().startsWith('#'))
}

export function showAnswer(line, answer) {
  const { tex, value, points, error } = answer
  const holder = line.querySelector('.answer')
  const key = JSON.stringify([answer, points && holder.clientWidth])
  if (shown.get(line)?.key === key) return
  shown.get(line)?.chart?.destroy()
  holder.replaceChildren(
    ...(tex ? formula(tex) : []),
    ...(value ? [element('output', '', value)] : []),
    ...(error ? [element('span', 'error', error)] : []),
  )
  shown.set(line, { key, chart: points && plot(points, holder) })
}
