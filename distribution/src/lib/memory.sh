# Read by bin/gfw: the flags for the collector and the heap, which bin/gfw.cmd has too. The JVM refuses
# two collectors, or a start above the ceiling, and it prefers the command line to JAVA_TOOL_OPTIONS.
# So a flag is left out when an option of the user's has a say in the same thing.

# Whether a size is plainly 200 MB or more, and so has room for the initial and the young size.
is_roomy() {
  case $1 in
    0*) return 1 ;;
    *[gGtT] | [2-9]??[mM] | ????*[mM] | [2-9]?????[kK] | ???????*[kK]) ;;
    [2-9]???????[0-9] | ?????????*[0-9]) ;;
    *) return 1 ;;
  esac
}

# Takes options as the JVM does. In a file of -XX:Flags they lack the prefix.
yield_to() {
  for option; do
    option=${option#[\"\']}
    option=${option%[\"\']}
    option=${option#-XX:}
    case $option in
      +UseG1GC | +UseParallelGC | +UseZGC | +UseShenandoahGC | +UseEpsilonGC | -UseSerialGC | +AggressiveHeap)
        collector='' initial='' young='' headroom='' ;;
      -Xmx*) is_roomy "${option#-Xmx}" || initial='' young='' ;;
      MaxHeapSize=* | SoftMaxHeapSize=* | ErgoHeapSizeLimit=* | MaxRAM=*)
        is_roomy "${option#*=}" || initial='' young='' ;;
      MaxRAMPercentage=[1-9][0-9]*) ceiling='' initial='' ;;
      MaxRAMPercentage=* | MaxRAMFraction=*) ceiling='' initial='' young='' ;;
      -Xms* | InitialHeapSize=* | MinHeapSize=* | InitialRAM* | MinRAM*) initial='' ;;
      -Xmn* | NewSize=* | MaxNewSize=* | NewRatio=* | OldSize=*) initial='' young='' ;;
      MinHeapFreeRatio=* | MaxHeapFreeRatio=* | -Xminf* | -Xmaxf*) headroom='' ;;
      @*) yield_to_file "${option#@}" ;;
      Flags=* | VMOptionsFile=*) yield_to_file "${option#*=}" ;;
    esac
  done
}

# The JVM nests at most three files. One that cannot be read here, such as a pipe or a path with a
# space, may say anything.
yield_to_file() {
  if [ -f "$1" ] && [ -r "$1" ] && [ "$nesting" -lt 3 ]; then
    nesting=$((nesting + 1))
    # shellcheck disable=SC2046 # The file is a list of words.
    yield_to $(sed -E 's/(^|[[:space:]])#.*//' <"$1" | tr -d '\r')
    nesting=$((nesting - 1))
  else
    collector='' ceiling='' initial='' young='' headroom=''
  fi
}

# Sets $memory. It starts no process unless an option names a file.
choose_memory() {
  # The heap is a few large arrays, and grows by a whole one whatever room it has. Collecting and
  # shrinking first keeps the peak near what is in use.
  collector=-XX:+UseSerialGC
  ceiling=-XX:MaxRAMPercentage=80
  initial=-Xms96m
  young=-Xmn24m
  headroom='-XX:MinHeapFreeRatio=5 -XX:MaxHeapFreeRatio=20 -XX:-ShrinkHeapInSteps'
  nesting=0
  # shellcheck disable=SC2086 # Each variable is a list of words.
  yield_to $JAVA_TOOL_OPTIONS $JDK_JAVA_OPTIONS $GFW_JAVA_OPTS $_JAVA_OPTIONS
  memory="$collector $ceiling $initial $young $headroom"
}
