#include "ui/features/correct/page/transmission_bar.h"

#include <array>

#include "ui/features/correct/model/correct_tr.h"
#include "ui/model/text/names.h"
#include "ui/widgets/controls/layouts.h"
#include "ui/widgets/controls/menu_entries.h"

namespace crclab {
namespace {

QString noiseName(WordNoise noise) {
    switch (noise) {
    case WordNoise::None:
        return CorrectTr::tr("No noise");
    case WordNoise::OneBit:
        //: Kind of noise: one bit is flipped in each codeword
        return CorrectTr::tr("One bit per word");
    case WordNoise::TwoBits:
        //: Kind of noise: two bits are flipped in each codeword
        return CorrectTr::tr("Two bits per word");
    case WordNoise::Random:
        //: Kind of noise; %1 is the percentage of bits that are flipped
        return CorrectTr::tr("Random, %1% of bits").arg(TransmissionSetup::randomRate * 100);
    }
    return {};
}

}  // namespace

TransmissionBar::TransmissionBar(Lesson& lesson)
    : lesson_(lesson), text_(new InputField("text", "message")), noise_(new MenuButton("wordNoise")) {
    noise_->setFixedHeight(34);
    setLayout(makeRow({{text_, 1}, {noise_, 0, Qt::AlignTop}}));

    connect(text_->edit(), &MarkedEdit::valueEdited, this, [this](const QString& text) {
        editTransmission(lesson_, &TransmissionSetup::text, text, typingSentText);
    });
    addChoices(
        text_->button()->menu(), "encoding", std::array{TextEncoding::Utf8, TextEncoding::Gb2312},
        [](TextEncoding encoding) { return encodingWords.of(encoding); }, [this] { return setup().encoding; },
        [this](TextEncoding encoding) {
            editTransmission(lesson_, &TransmissionSetup::encoding, encoding, changingEncoding);
        });
    addChoices(
        noise_->menu(), "wordNoise",
        std::array{WordNoise::None, WordNoise::OneBit, WordNoise::TwoBits, WordNoise::Random}, noiseName,
        [this] { return setup().noise; },
        [this](WordNoise noise) {
            editTransmission(lesson_, &TransmissionSetup::noise, noise, changingWordNoise);
        });
    noise_->menu()->addSeparator();
    addCommand(
        noise_->menu(), "nextSeed", [] { return CorrectTr::tr("Generate new noise"); },
        [this] { editTransmission(lesson_, &TransmissionSetup::seed, setup().seed + 1, changingWordNoise); });
}

void TransmissionBar::refresh(const Result<Transmission>& transmission) {
    text_->setLabel(CorrectTr::tr("Text"));
    text_->edit()->setValue(setup().text);
    text_->button()->setText(encodingWords.of(setup().encoding));
    noise_->setText(noiseName(setup().noise));
    if (!transmission) {
        text_->showFailure(transmission.failure());
        return;
    }
    const std::vector<Transmission::Word>& words = transmission->words;
    text_->showReading(Reading::ofFacts(
        listOfFacts({CorrectTr::tr("%n word(s)", nullptr, pluralCount(words.size())),
                     //: "Each" refers to the words of the transmission
                     CorrectTr::tr("%n data bit(s) each", nullptr, pluralCount(words.front().sent.size())),
                     //: %1 is the random number generator's seed, named in plain words
                     CorrectTr::tr("noise pattern %1").arg(setup().seed)})));
}

}  // namespace crclab
