using System.Text;

namespace DiscreteBeamforming.Files;

/// <summary>Opens and decodes text as people save it: UTF-8, UTF-16 or a legacy code page.</summary>
internal static class TextFile
{
    /// <summary>Opens a file for reading, even while a spreadsheet has it open.</summary>
    public static FileStream Open(string path) => Directory.Exists(path)
        ? throw new IOException($"'{path}' is a folder, not a file.")
        : new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);

    /// <summary>A byte-order mark decides. Without one, zero bytes show UTF-16, and bytes that are not UTF-8 are Windows-1252.</summary>
    /// <param name="stream">The bytes.</param>
    /// <param name="onLegacyByte">Called whenever Windows-1252 is assumed, which may be the wrong code page.</param>
    public static TextReader Decode(Stream stream, Action? onLegacyByte = null)
    {
        Span<byte> head = [1, 1, 1, 1];
        if (stream.CanSeek)
        {
            int count = stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
            stream.Seek(-count, SeekOrigin.Current);
        }

        Encoding encoding = head switch
        {
            [not 0, 0, not 0, 0] => Encoding.Unicode,
            [0, not 0, 0, not 0] => Encoding.BigEndianUnicode,
            _ => Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new Windows1252Fallback(onLegacyByte)),
        };
        return new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: true, bufferSize: 16384);
    }

    private sealed class Windows1252Fallback(Action? onUse) : DecoderFallback
    {
        /// <summary>A broken UTF-8 sequence has up to three bytes.</summary>
        public override int MaxCharCount => 3;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Windows1252Buffer(onUse);
    }

    private sealed class Windows1252Buffer(Action? onUse) : DecoderFallbackBuffer
    {
        /// <summary>Bytes 0x80 to 0x9F, where the code page departs from Latin-1.</summary>
        private const string Punctuation = "€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";

        private byte[] _bytes = [];
        private int _next;

        public override int Remaining => _bytes.Length - _next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            onUse?.Invoke();
            (_bytes, _next) = (bytesUnknown, 0);
            return true;
        }

        public override char GetNextChar()
        {
            int value = Remaining > 0 ? _bytes[_next++] : 0;
            return value is >= 0x80 and < 0xA0 ? Punctuation[value - 0x80] : (char)value;
        }

        public override bool MovePrevious()
        {
            bool moved = _next > 0;
            _next -= moved ? 1 : 0;
            return moved;
        }
    }
}
