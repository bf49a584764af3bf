import { calculate } from './calculate.js'
import { markSource, showAnswer } from './render.js'
import './style.css'

const WELCOME = `# Change anything: the results follow
12.7 cm to inch
radius = 3 m
pi * radius^2
sqrt(-4) + 1/2
inv([2, 1; 1, 1])
derivative("x^3 + sin(x)", "x")
f(x) = sin(3x) * exp(-x/4)
plot(f, 0, 10)
2 * raduis
`

const TYPING_PAUSE_MS = 60

const notepad = document.querySelector('#notepad')
const share = document.querySelector('#share')
const fieldOf = (line) => line.querySelector('textarea')
const texts = () => [...notepad.children].map((line) => fieldOf(line).value)

function makeLine(text) {
  const line = document.querySelector('#line').content.firstElementChild.cloneNode(true)
  fieldOf(line).value = text
  markSource(line, text)
  return line
}

function refresh() {
  const lines = texts()
  calculate(lines).forEach((answer, i) => {
    markSource(notepad.children[i], lines[i], answer.span)
    showAnswer(notepad.children[i], answer)
  })
}

const saveToLink = () =>
  history.replaceState(null, '', `#${new URLSearchParams({ text: texts().join('\n') })}`)

function openLink() {
  const text = new URLSearchParams(location.hash.slice(1)).get('text') ?? WELCOME
  notepad.replaceChildren(...text.split(/\r\n?|\n/).map(makeLine))
  refresh()
}

let timer
function changed() {
  share.textContent = 'Copy link'
  clearTimeout(timer)
  timer = setTimeout(() => {
    saveToLink()
    refresh()
  }, TYPING_PAUSE_MS)
}

function placeCaret(line, at) {
  fieldOf(line).focus()
  fieldOf(line).setSelectionRange(at, at)
}

function join(upper, lower) {
  const seam = fieldOf(upper).value.length
  fieldOf(upper).value += fieldOf(lower).value
  lower.remove()
  placeCaret(upper, seam)
  changed()
}

// Enter and pasting both arrive as line breaks in the field.
notepad.addEventListener('input', ({ target: field }) => {
  const line = field.closest('.line')
  const [first, ...rest] = field.value.split('\n')
  if (rest.length > 0) {
    const beforeCaret = field.value.slice(0, field.selectionStart).split('\n')
    const added = rest.map(makeLine)
    field.value = first
    line.after(...added)
    placeCaret([line, ...added][beforeCaret.length - 1], beforeCaret.at(-1).length)
  }
  markSource(line, first)
  changed()
})

notepad.addEventListener('keydown', (event) => {
  const { key, target: field } = event
  const line = field.closest('.line')
  const { previousElementSibling: above, nextElementSibling: below } = line
  const isAtStart = field.selectionEnd === 0
  const isAtEnd = field.selectionStart === field.value?.length
  const isWrapped = field.clientHeight > 1.5 * Number.parseFloat(getComputedStyle(field).lineHeight)
  if (above && key === 'Backspace' && isAtStart) join(above, line)
  else if (below && key === 'Delete' && isAtEnd) join(line, below)
  else if (above && key === 'ArrowUp' && (isAtStart || !isWrapped)) placeCaret(above, field.selectionStart)
  else if (below && key === 'ArrowDown' && (isAtEnd || !isWrapped)) placeCaret(below, field.selectionStart)
  else return
  event.preventDefault()
})

document.querySelector('#clear').addEventListener('click', () => {
  // As a new entry in the history, so that Back brings the text again.
  location.hash = 'text='
})

share.addEventListener('click', async () => {
  saveToLink()
  try {
    await navigator.clipboard.writeText(location.href)
    share.textContent = 'Copied'
  } catch {
    share.textContent = 'Copy the address'
  }
})

addEventListener('hashchange', openLink)
addEventListener('resize', refresh)
openLink()
