namespace Aimsgb.Web.Tests.Browser;

/// <summary>Where the two grains' colours are in a screenshot of the 3D view.</summary>
internal sealed record PictureColours(PictureColours.Patch Blue, PictureColours.Patch Orange)
{
    // The browser decodes the PNG.
    private const string Count = """
        async base64 => {
            const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), c => c.charCodeAt(0))]));
            const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
            canvas.drawImage(image, 0, 0);
            const { data } = canvas.getImageData(0, 0, image.width, image.height);
            const patch = has => {
                let [count, sumOfX] = [0, 0];
                for (let pixel = 0; 4 * pixel < data.length; pixel++) {
                    if (has(data[4 * pixel], data[4 * pixel + 1], data[4 * pixel + 2])) {
                        count++;
                        sumOfX += (pixel % image.width) / image.width;
                    }
                }
                return [(4 * count) / data.length, sumOfX / Math.max(count, 1)];
            };
            return [...patch((r, g, b) => b > g && g > r + 30), ...patch((r, g, b) => r > g && g > b + 15)];
        }
        """;

    public static async Task<PictureColours> Of(Visit visit)
    {
        var png = await visit["#build canvas"].ScreenshotAsync();
        var values = await visit.Page.EvaluateAsync<double[]>(Count, Convert.ToBase64String(png));
        return new(new(values[0], values[1]), new(values[2], values[3]));
    }

    /// <summary>A colour's share of the picture, and its mean place from 0 at the left to 1 at the right.</summary>
    internal sealed record Patch(double Share, double MeanX);
}
