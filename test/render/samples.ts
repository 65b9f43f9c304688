const blocks = `Hello!

!tabs sync=os
!tab title="On Linux"
Run it.
!endtab
!tab Windows
!callout warning Back up first
Careful!
!endcallout
!endtab
!endtabs

!video src=a.mp4 muted
!folders
- src
  -- a.ts
!endfolders
`

const inline = `# Keys !badge[New]{kind=tip}

Press !kbd[Ctrl+C] or !badge kind=danger *stop* !kbd Esc !endkbd !endbadge now.
!badge[Alone]

| A | B |
| - | - |
| !kbd[x] | !badge y !endbadge |
`

const nested = `1. Step
   !details More
   !title A **bold** one !endtitle
   > !callout tip
   > Go !kbd[Up]
   > !endcallout
   !enddetails
2. !figure caption="A map"
   Text
   !endfigure`

export const samples = {
  blocks,
  'inline tags': inline,
  'lists, quotes and CRLF': nested.replaceAll('\n', '\r\n')
}

export const prefixes = (text) => Array.from({length: text.length + 1}, (_, length) => text.slice(0, length))
