setting-is-not-saved = { $setting }は1回の印刷だけの設定なので、保存できません。
no-home-folder = ホームフォルダーがないため、設定を保存できません。
    .help = 環境変数GUARDBAR_CONFIGにファイルのパスを設定してください。
settings-conflict = { $one }は{ $other }と一緒に使えません。
    .remedy = どちらかを外してください。
wrong-value = { $setting }に{ $value }は指定できません。
no-printer = プリンターが選ばれていません。
    .remedy = プリンターを選んでください。
try-without-printer = プリンターなしで試すこともできます。
roll-not-in-profile = プリンターに入っている{ $roll }は、機種{ $model }に登録されていません。
    .help = ロールを交換するか、ご自分のプロファイルに追加してください。
unknown-setting = { $name }という設定はありません。
give-unicode = UTF-8で書いてください。
give-a-file = ファイル名を入力してください。
give-seconds = 秒数を入力してください。
give-a-pair = NAME=VALUEの形で入力してください。
give-row-and-copies = 14=3のように、行番号とラベルの枚数を入力してください。
not-a-thousands-mark = { $text }は桁区切りに使えません。
    .help = スペース、ピリオド、カンマ、アポストロフィのいずれかを入力してください。
