using System.IO.Compression;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text;
using System.Xml.Linq;

namespace DiscreteBeamforming.Tests;

/// <summary>What <c>dotnet pack</c> at the root makes.</summary>
[Collection(nameof(PackedClone))]
public sealed class ContentTests(PackedClone clone) : IDisposable
{
    private static readonly string[] Assemblies =
    [
        "analyzers/dotnet/cs/DiscreteBeamforming.CodeFixes.dll",
        "analyzers/dotnet/cs/DiscreteBeamforming.Generator.dll",
        "lib/net10.0/DiscreteBeamforming.dll",
    ];

    private readonly ZipArchive _package = ZipFile.OpenRead(Path.Combine(clone.Feed, $"DiscreteBeamforming.{clone.Version}.nupkg"));

    private XElement Metadata => XElement.Load(Open("DiscreteBeamforming.nuspec")).Elements().First();

    [Fact]
    public void There_is_one_package_with_three_assemblies_and_no_dependency()
    {
        Assert.Single(Directory.EnumerateFiles(clone.Root, "*nupkg", SearchOption.AllDirectories));
        Assert.Equal(Assemblies, _package.Entries.Select(entry => entry.FullName).Where(name => name.EndsWith(".dll", StringComparison.Ordinal)).Order(StringComparer.Ordinal));
        Assert.DoesNotContain(Metadata.Descendants(), element => element.Name.LocalName == "dependency");
        Assert.Equal("MIT", Field("license").Value);
    }

    [Fact]
    public void It_has_the_README() => Assert.Equal(File.ReadAllBytes(Checkout.PathOf("README.md")), Open(Field("readme").Value).ToArray());

    [Fact]
    public void It_has_XML_docs_and_the_page_of_diagnostics()
    {
        IEnumerable<string?> members = XElement.Load(Open("lib/net10.0/DiscreteBeamforming.xml")).Descendants("member").Select(member => (string?)member.Attribute("name"));

        Assert.Contains("P:DiscreteBeamforming.BeamformerSpecAttribute.N", members);
        Assert.NotNull(_package.GetEntry("docs/diagnostics.md"));
    }

    [Fact]
    public void Each_assembly_links_to_the_sources_of_its_commit()
    {
        var sourceLink = new Guid("CC110556-A091-4D38-9FEC-25AB9A351A6A");
        Assert.Equal(clone.Commit, (string?)Field("repository").Attribute("commit"));
        foreach (string assembly in Assemblies)
        {
            using var image = new PEReader(Open(assembly));
            using MetadataReaderProvider symbols = image.ReadEmbeddedPortablePdbDebugDirectoryData(
                image.ReadDebugDirectory().Single(entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb));
            MetadataReader reader = symbols.GetMetadataReader();
            CustomDebugInformation link = reader.CustomDebugInformation.Select(reader.GetCustomDebugInformation).Single(item => reader.GetGuid(item.Kind) == sourceLink);

            Assert.Contains($"/example/DiscreteBeamforming/{clone.Commit}/*", Encoding.UTF8.GetString(reader.GetBlobBytes(link.Value)));
        }
    }

    public void Dispose() => _package.Dispose();

    private XElement Field(string name) => Assert.Single(Metadata.Elements(), element => element.Name.LocalName == name);

    private MemoryStream Open(string name)
    {
        using Stream packed = Assert.Single(_package.Entries, entry => entry.FullName == name).Open();
        var content = new MemoryStream();
        packed.CopyTo(content);
        content.Position = 0;
        return content;
    }
}
