/** The two scripts that Gradescope runs. Both take their root from AUTOGRADER_ROOT, so they can be tried anywhere. */

const preamble = `root="\${AUTOGRADER_ROOT:-/autograder}"
source="$(cd "$(dirname "$0")" && pwd)"
[ -d "$source/course" ] || source="$root/source"
export PATH="$source/node/bin:$PATH"`;

export const setupScript = `#!/usr/bin/env bash
# Gradescope runs this once, to build the image. It installs Node if need be, and the course's packages.
set -euo pipefail
${preamble}

if ! node -e 'const [a, b] = process.versions.node.split(".").map(Number);
  process.exit(a > 22 || (a === 22 && b >= 12) || (a === 20 && b >= 19) ? 0 : 1)' 2>/dev/null; then
  command -v curl >/dev/null || { apt-get update && apt-get install -y ca-certificates curl; }
  case "$(uname -m)" in aarch64 | arm64) arch=arm64 ;; *) arch=x64 ;; esac
  releases=https://nodejs.org/dist/latest-v22.x
  mkdir -p "$source/node"
  cd "$source/node"
  curl -fsSL "$releases/SHASUMS256.txt" | grep "linux-$arch.tar.gz$" >checksum
  archive="$(awk '{ print $2 }' checksum)"
  curl -fsSLO "$releases/$archive"
  sha256sum --check checksum
  tar -xzf "$archive" --strip-components=1
  rm "$archive" checksum
  hash -r
fi

cd "$source/course"
npm install --omit=dev --ignore-scripts --no-audit --no-fund
node bin/wcf.js --version
`;

const quoted = (word: string): string => `'${word.replaceAll("'", `'\\''`)}'`;

export function runScript(exerciseIds: readonly string[], hasChecks: boolean): string {
  const options = [
    '--as student --format gradescope --out "$results"',
    ...(hasChecks ? ['--checks "$source/checks"'] : []),
    ...exerciseIds.map((id) => `--exercise ${quoted(id)}`),
  ];
  return `#!/usr/bin/env bash
# Gradescope runs this for each submission.
set -uo pipefail
${preamble}
results="$root/results/results.json"
mkdir -p "$root/results"

WCF_COURSE="$source/course" node "$source/course/bin/wcf.js" grade "$root/submission" \\
  ${options.join(' \\\n  ')} && exit 0

echo '{"score": 0, "output": "The autograder itself failed, so this is no grade. Please tell your instructor."}' >"$results"
exit 1
`;
}
