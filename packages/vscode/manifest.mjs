// The three descriptions of itself that a .vsix holds.
import { grammarFor, HOST_SCOPES } from "./grammar/grammar.mjs";

const PUBLISHER = "match-syntax";
const ENGINE = "^1.103.0"; // The first with TypeScript 5.9.

export const grammarPath = (hostScope) => `syntaxes/${hostScope}.json`;

export function extensionManifest({ name, version, description, license }) {
  return {
    name,
    publisher: PUBLISHER,
    version,
    description,
    license,
    categories: ["Programming Languages"],
    engines: { vscode: ENGINE },
    contributes: {
      // Under the name that tsconfig.json uses, tsserver loads the plugin only once when both ask for it.
      typescriptServerPlugins: [{ name: `${name}/editor`, enableForWorkspaceTypeScriptVersions: true }],
      grammars: HOST_SCOPES.map((hostScope) => ({
        scopeName: grammarFor(hostScope).scopeName,
        path: `./${grammarPath(hostScope)}`,
        injectTo: [hostScope],
      })),
    },
  };
}

export function packageManifest({ name, version, description }) {
  return `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${name}" Version="${version}" Publisher="${PUBLISHER}" />
    <DisplayName>${name}</DisplayName>
    <Description xml:space="preserve">${description}</Description>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="${ENGINE}" />
    </Properties>
  </Metadata>
  <Installation>
    <InstallationTarget Id="Microsoft.VisualStudio.Code" />
  </Installation>
  <Dependencies />
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true" />
    <Asset Type="Microsoft.VisualStudio.Services.Content.Details" Path="extension/README.md" Addressable="true" />
  </Assets>
</PackageManifest>
`;
}

export const CONTENT_TYPES = `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".js" ContentType="application/javascript" />
  <Default Extension=".json" ContentType="application/json" />
  <Default Extension=".md" ContentType="text/markdown" />
  <Default Extension=".txt" ContentType="text/plain" />
  <Default Extension=".vsixmanifest" ContentType="text/xml" />
</Types>
`;
