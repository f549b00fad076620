using System.IO.Compression;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace DiscreteBeamforming.Tests;

/// <summary>What <c>dotnet pack</c> at the root makes.</summary>
public sealed class ContentTests : IAsyncLifetime
{
    private static readonly string[] Assemblies =
    [
        "analyzers/dotnet/cs/DiscreteBeamforming.CodeFixes.dll",
        "analyzers/dotnet/cs/DiscreteBeamforming.Generator.dll",
        "lib/net10.0/DiscreteBeamforming.dll",
    ];

    private PackedClone _clone = null!;
    private ZipArchive? _package;

    private XElement Metadata => XElement.Load(Open("DiscreteBeamforming.nuspec")).Elements().First();

    public async Task InitializeAsync()
    {
        _clone = await PackedClone.Shared;
        _package = await ZipFile.OpenReadAsync(Path.Combine(_clone.Feed, $"DiscreteBeamforming.{_clone.Version}.nupkg"));
    }

    public Task DisposeAsync() => _package?.DisposeAsync().AsTask() ?? Task.CompletedTask;

    [Fact]
    public void Only_the_library_and_the_tool_are_packed_and_at_one_version() =>
        Assert.All(_clone.Packages, file => Assert.Matches($@"^artifacts/DiscreteBeamforming(\.Tool)?\.{Regex.Escape(_clone.Version)}\.nupkg$", file));

    [Fact]
    public void The_library_has_three_assemblies_and_no_dependency()
    {
        Assert.Equal(Assemblies, _package!.Entries.Select(entry => entry.FullName).Where(name => name.EndsWith(".dll", StringComparison.Ordinal)).Order(StringComparer.Ordinal));
        Assert.DoesNotContain(Metadata.Descendants(), element => element.Name.LocalName == "dependency");
        Assert.Equal("MIT", Field("license").Value);
    }

    [Fact]
    public void Its_README_links_to_the_pages_and_pictures_of_its_commit()
    {
        string packed = Encoding.UTF8.GetString(Open(Field("readme").Value).ToArray());
        string pages = $"{PackedClone.Origin}/blob/{_clone.Commit ?? "HEAD"}/";
        string pictures = $"https://raw.githubusercontent.com/example/DiscreteBeamforming/{_clone.Commit ?? "HEAD"}/";

        Assert.Contains($"]({pages}docs/diagnostics.md)", packed);
        Assert.DoesNotMatch(@"\]\((?!https://|#)|(src|href)=""(?!https://)", packed);
        Assert.All(Regex.Matches(packed, @"!\[[^\]]*\]\((.*?)\)"), picture => Assert.StartsWith(pictures, picture.Groups[1].Value));
        Assert.Equal(File.ReadAllText(Checkout.PathOf("README.md")), packed.Replace(pages, "").Replace(pictures, ""));
    }

    [Fact]
    public void It_has_XML_docs_and_the_page_of_diagnostics()
    {
        IEnumerable<string?> members = XElement.Load(Open("lib/net10.0/DiscreteBeamforming.xml")).Descendants("member").Select(member => (string?)member.Attribute("name"));

        Assert.Contains("P:DiscreteBeamforming.BeamformerSpecAttribute.N", members);
        Assert.NotNull(_package!.GetEntry("docs/diagnostics.md"));
    }

    [SkippableFact]
    public void Each_assembly_links_to_the_sources_of_its_commit()
    {
        Prerequisite.NeedGit();
        var sourceLink = new Guid("CC110556-A091-4D38-9FEC-25AB9A351A6A");
        Assert.Equal(_clone.Commit, (string?)Field("repository").Attribute("commit"));
        foreach (string assembly in Assemblies)
        {
            using var image = new PEReader(Open(assembly));
            using MetadataReaderProvider symbols = image.ReadEmbeddedPortablePdbDebugDirectoryData(
                image.ReadDebugDirectory().Single(entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb));
            MetadataReader reader = symbols.GetMetadataReader();
            CustomDebugInformation link = reader.CustomDebugInformation.Select(reader.GetCustomDebugInformation).Single(item => reader.GetGuid(item.Kind) == sourceLink);

            Assert.Contains($"/example/DiscreteBeamforming/{_clone.Commit}/*", Encoding.UTF8.GetString(reader.GetBlobBytes(link.Value)));
        }
    }

    private XElement Field(string name) => Assert.Single(Metadata.Elements(), element => element.Name.LocalName == name);

    private MemoryStream Open(string name)
    {
        using Stream packed = Assert.Single(_package!.Entries, entry => entry.FullName == name).Open();
        var content = new MemoryStream();
        packed.CopyTo(content);
        content.Position = 0;
        return content;
    }
}
