// Renders 2,000 containers with one rival and prints the process's peak memory in MB.
import {checkContainers, containerPage} from './pages.js'
import {directive, docara, mdc} from './rivals.js'

const rival = [docara(), directive, mdc].find(({name}) => name === process.argv[2])
if (!rival) throw new Error(`Unknown rival ${process.argv[2]}`)

checkContainers(rival, rival.render(containerPage(rival, 2000, 1)), 2000, 1)
console.log(JSON.stringify([process.resourceUsage().maxRSS / 1024]))
