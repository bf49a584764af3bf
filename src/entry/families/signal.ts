export * from '../../functions/signal/fft.js'
export * from '../../functions/signal/freqz.js'
export * from '../../functions/signal/ifft.js'
export * from '../../functions/signal/zpk2tf.js'
