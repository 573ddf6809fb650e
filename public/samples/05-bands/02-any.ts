// Is there one? any
//
// any answers yes or no, and stops reading as soon as it
// knows.

bands.any().dump('Are there any bands?');

bands
  .any(name => {
    console.log('Looking at', name);
    return name.startsWith('Q');
  })
  .dump('Does one start with Q?');

// To look for one exact value, there is contains.
bands.contains('Blur').dump('Is Blur there?');
bands.contains('blur').dump('And in lower case?');

// Try: pass StringComparer.ordinalIgnoreCase to the last
// contains.
