// Runs before the app, in any browser however old, to deal with what the app could not report itself.
;(function () {
  var app = document.getElementById('app')

  function say(text) {
    app.id = 'refusal'
    app.setAttribute('role', 'alert')
    app.style.cssText = 'padding: 2em; font: 1.2em sans-serif'
    app.textContent = text
  }

  if (!('popover' in HTMLElement.prototype) || !Array.prototype.toSorted) {
    return say(
      'This browser is too old for Dualscope, which needs Chrome or Edge 114, Firefox 125, Safari 17, or a later one.',
    )
  }

  window.addEventListener(
    'error',
    function (event) {
      if (event.target.type !== 'module') return
      // A sandboxed frame has no origin, so most hosts deny it modules. The single file needs none.
      if (window.origin === 'null' && location.protocol !== 'file:') {
        location.replace('dualscope.html' + location.search + location.hash)
      } else say('Dualscope could not be fetched. Check the connection, and reload. From a disk, open dualscope.html.')
    },
    true,
  )
})()
