import { math } from '../../src/browser.js'

// The banner and footer of the script supply this function.
publish(math)
